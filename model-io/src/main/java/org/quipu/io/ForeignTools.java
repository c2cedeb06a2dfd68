package org.quipu.io;

import java.util.List;
import java.util.regex.Pattern;

/** Knows the files of tools that Quipu does not read, so that they are called what they are. */
final class ForeignTools {
  private static final int HEAD_LENGTH = 4000;
  private static final String AS_PNML = "Export the net from there as PNML.";
  private static final String REDRAW =
      "Draw the net anew, or convert it to PNML with another tool.";

  /** The mark is a pattern for the start of a file, after the XML declaration and comments. */
  private record Tool(String name, String mark, String advice) {}

  private static final List<Tool> TOOLS =
      List.of(
          new Tool("TimeNET", "<net\\s[^>]*(TimeNET|eDSPN|SCPN)", REDRAW),
          new Tool("CPN Tools", "<(!DOCTYPE\\s+)?workspaceElements\\b", REDRAW),
          new Tool("Snoopy", "<Snoopy\\b", AS_PNML),
          new Tool("ORIS", "<(\\w+:)?tpn-editor\\b", REDRAW),
          new Tool("Romeo", "<(romeo-cts|TPN)\\b", REDRAW),
          new Tool("UPPAAL", "<(!DOCTYPE\\s+)?nta\\b", "It holds timed automata, not a net."),
          new Tool("Renew", "\\d+\\s+de\\.renew\\.", AS_PNML),
          new Tool("GreatSPN's solvers", "\\|0\\|\\s", "Open the project's .PNPRO file instead."),
          new Tool(
              "Tina",
              "(net\\s+\\S+\\s+)?(tr|pl)\\s+\\S+\\s[^<]*(->|\\(\\d)",
              "Convert it to PNML with Tina's ndrio."),
          new Tool("LoLA", "(\\{[^}]*}\\s*)?PLACE\\s[^<]*;", REDRAW));

  private ForeignTools() {}

  static void refuse(TextFile file) {
    String head =
        file.text().substring(0, Math.min(HEAD_LENGTH, file.text().length())).stripLeading();
    while (head.startsWith("<?") || head.startsWith("<!--")) {
      String close = head.startsWith("<?") ? "?>" : "-->";
      int end = head.indexOf(close);
      head = end < 0 ? "" : head.substring(end + close.length()).stripLeading();
    }
    if (head.startsWith("<net") && (head.contains("qpme-version") || head.contains("<places"))) {
      return;
    }
    for (Tool tool : TOOLS) {
      if (Pattern.compile(tool.mark()).matcher(head).lookingAt()) {
        throw file.error(
            "It is a file of " + tool.name() + ", which Quipu does not read. " + tool.advice());
      }
    }
  }
}
