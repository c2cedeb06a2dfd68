@echo off
rem The command line of the packaged application. Extra JVM flags come from QUIPU_JAVA_OPTS.
rem It has not been tested on Windows.
"%~dp0..\runtime\bin\java.exe" "@%~dp0..\app\always.options" "@%~dp0..\app\command.options" %QUIPU_JAVA_OPTS% -cp "%~dp0..\app\*" org.quipu.cli.Main %*
exit /b %ERRORLEVEL%
