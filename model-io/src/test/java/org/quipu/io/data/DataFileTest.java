package org.quipu.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.net.DataSelection;

/** In the tables, ~ is a line end and > a tab. */
class DataFileTest {
  private static DataFile.Reading read(String text, String column) {
    return new DataFile(text.replace('~', '\n').replace('>', '\t'))
        .read(new DataSelection(column == null ? "" : column, false, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7;8;9;                                        |     | 7 8 9       |
          1;2;3~4;5;6~7                                 |     | 1 2 3 4 5 6 7 |
          4>9~2>6                                       |     | 4 9 2 6     |
          1~2~3                                         |     | 1 2 3       |
          1,5~2,5~3,5                                   |     | 1.5 2.5 3.5 |
          12,25~7,5~9                                   |     | 12.25 7.5 9 |
          1 200~950~12 000                              |     | 1200 950 12000 |
          1 200 000                                     |     | 1200000     |
          110 340 500                                   |     | 110 340 500 |
          0.5 2 7~3 4                                   |     | 0.5 2 7 3 4 |
          0.5, 2, 7                                     |     | 0.5 2 7     |
          wait (ms)~3~9                                 |     | 3 9         |
          Run 7 of 9~~wait~3 # cold~// 4~9              |     | 3 9         |
          1;7,5~2;3,5~3;9                               |     | 7.5 3.5 9   | column 2
          0>7.5~1>3.5                                   |     | 7.5 3.5     | column 2
          1 7.5~2 3.5~3 4                               |     | 7.5 3.5 4   | column 2
          1,7.5~2,3.5                                   |     | 7.5 3.5     | column 2
          id,wait~1,70~2,30~3,90                        |     | 70 30 90    | wait
          ,wait~0,7.5~1,3.5                             |     | 7.5 3.5     | wait
          1,70~2,30~3,90                                | 2   | 70 30 90    | column 2
          1,70~2,30~3,90                                | all | 1.7 2.3 3.9 |
          Day;2026-03-01~no;wait~1;7~2;3~Total;10       |     | 7 3         | wait
          page,wait,size~"a, b",7,100~c,3,200           | WAIT | 7 3        | wait
          at,wait~2026-03-01 10:00:00,7~2026-03-01 10:00:05,3 | | 7 3       | wait
          at,wait~2026-03-01 10:00:00,7~2026-03-01 10:00:05,3 | at | 5      | gaps
          2026-03-01 10:00:00 7~2026-03-01 10:00:05 3   |     | 7 3         | column 2
          2026-03-29T01:59:59.5+01:00~2026-03-29T03:00:01+02:00 | | 1.5     | in seconds
          31.01.2026 23:59~01.02.2026 00:01             |     | 120         | gaps
          1/31/2026 11:59:00 PM~2/1/2026 12:01:00 AM    |     | 120         | gaps
          [10/Oct/2026:13:55:36 -0700]~[10/Oct/2026:13:55:39 -0700] | | 3   | gaps
          23:59:58~23:59:59~00:00:03                    |     | 1 4         | gaps
          00:01:30~00:00:02.5                           |     | 90 2.5      | in seconds
          Key;Times~id;wait~1;7~2;3                     | wait | 7 3        | wait
          id;wait~-;ms~1;7~2;3                          | wait | 7 3        | wait
          id,wait~1,7.5~2,3~3,4~,14.5                   |     | 7.5 3 4     | wait
          id,wait~1,7.5~2,3~3,4~~Spread,2.4~Worst,7.5   |     | 7.5 3 4     | wait
          id,wait~1,7.5~,3~2,4~3,5                      |     | 7.5 3 4 5   | wait
          Nr;Ort;Dauer~1;a;7,5~2;b;3~;Mittel;5,25       |     | 7.5 3       | Dauer
          page,wait~home,7~cart,3~Std dev,2.8~Max,7     |     | 7 3         | wait
          call,wait~max,7~min,3~max,4~min,5             |     | 7 3 4 5     | wait
          wait~3~1~4~1~5~9~2~6~31                       |     | 3 1 4 1 5 9 2 6 |
          3~1~4~1~5~9~2~6~31                            |     | 3 1 4 1 5 9 2 6 31 |
          id,wait~1,7.5~2,3~id,wait~1,4                 |     | 7.5 3 4     | wait
          ,0~0,7.5~1,3.5~2,4                            |     | 7.5 3.5 4   | column 2
          wait~70ms~30 ms                               |     | 70 30       | in ms
          700 ms~1.5 s~2min                             |     | 0.7 1.5 120 | in seconds
          wait,unit~700,ms~1.5,s                        |     | 0.7 1.5     | in seconds
          GET took 700 ms~PUT took 1.5 s                |     | 0.7 1.5     | in seconds
          [1,5, 2.5,~ 7]                                |     | 1 5 2.5 7   |
          2026-03-01 10:00:00,250 INFO took 7~2026-03-01 10:00:01,750 WARN took 3 | | 7 3 | column 4
          2026-03-01 10:00:00,250 INFO a~2026-03-01 10:00:01,750 WARN b | | 1.5 | gaps
          1790000000000~1790000000250~1790000001000     |     | 250 750     | in milliseconds
          op=get took=70ms~took=1.5s op=put             |     | 0.07 1.5    | took
          64 bytes: seq=1 time=7.5 ms~64 bytes: seq=2 time=3 ms | time | 7.5 3 | in ms
          2026-03-01 10:00:00 GET rt=7.5~2026-03-01 10:00:05 PUT rt=3 | 1 | 5 | gaps
          {"url": "/a;b#c", "http": {"wait":7.5}}~{"wait": 3, "url": "/"} | | 7.5 3 | wait
          url,wait~/a?n=1,7.5~/b n=2,3                  |     | 7.5 3       | wait
          timestamp~10~12.5~19                          |     | 2.5 6.5     | gaps
          1790000000000000001~1790000000000000004~1790000000000001004 | | 3 1000 | gaps
          """)
  void takesWhatIsMeantAndSaysWhich(String text, String column, String values, String choice) {
    DataFile.Reading reading = read(text, column);
    assertThat(reading.values())
        .containsExactly(
            Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-9));
    assertThat(reading.choice()).matches(choice == null ? "" : ".*" + choice + ".*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,70~2,30~3,90                   |      | one number, or a row of 2 columns
          110 340 500~120 330 510          |      | one number, or a row of 3 columns
          wait;size~7;100~3;200            |      | column 1 ("wait") or column 2 ("size")
          wait;size~7;100~3;200            | cost | no column "cost"
          1O.5~3~4                         |      | line 1
          wait~3~#N/A~4                    |      | line 3
          id,wait~1,7.5~2,3,5~3,4          |      | could be meant
          01/02/2026 10:00~02/02/2026 9:00 |      | the day or the month
          id,wait~1,~2,~3,                 |      | row numbers
          0:30~0:10                        |      | minutes and seconds
          a t=1.5~b t=x~c t=4~d t=2           |      | line 2 has "x"
          page,wait~a,1.5~b,timeout~c,4~d,2   |      | line 3 has "timeout"
          700 ms~15~3 s                    |      | line 2 has no unit
          a 200 7.5~b 404 3.5              |      | column 2 (first "200") or column 3 (first "7.5")
          wait                             |      | no line with a number
          """)
  void refusesWhatIsUnclear(String text, String column, String message) {
    assertThatThrownBy(() -> read(text, column)).hasMessageContaining(message);
  }

  @Test
  void saysWhatItLeftOutSortedOrCouldNotTell() {
    assertThat(read("id;wait~1;7~2;~3;4", "").doubts())
        .singleElement()
        .asString()
        .contains("line 3");
    assertThat(read("id;wait~1;7~2;3~;10", "").doubts())
        .singleElement()
        .asString()
        .contains("line 4");
    assertThat(read("3~1~4~1~5~9~2~6~31", "").doubts()).singleElement().asString().contains("sum");
    assertThat(read("a;about 1.5~b;9~c;2", "").doubts())
        .singleElement()
        .asString()
        .contains("heading");
    assertThat(read("5;9~2;6~8;1", "").doubts()).singleElement().asString().contains("one list");
    assertThat(read("about 5~9~2", "").doubts()).singleElement().asString().contains("heading");
    assertThat(read("date~46100.5~46100.75", "").doubts())
        .singleElement()
        .asString()
        .contains("86400");
    DataFile.Reading unsorted = new DataFile("5\n1\n2").read(new DataSelection("", true, 1000));
    assertThat(unsorted.values()).containsExactly(1000, 3000);
    assertThat(unsorted.doubts()).singleElement().asString().contains("sorted");
  }
}
