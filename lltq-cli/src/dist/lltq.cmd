@echo off
rem Starts lltq on the module path. JAVA_HOME picks the JDK; JAVA_OPTS adds options such as -Xmx4g.
setlocal DisableDelayedExpansion
for %%j in (java.exe) do set "LLTQ_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "LLTQ_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "LLTQ_JAVA=%~dp0..\runtime\bin\java.exe"
if not exist "%LLTQ_JAVA%" (
  echo lltq: Java was not found. Install JDK 17 or newer, and put it on PATH or set JAVA_HOME. 1>&2
  exit /b 1
)
if not defined LLTQ_HOME set "LLTQ_HOME=%~dp0.."
set "LLTQ_LIB=%~dp0..\lib"

rem A batch file cannot safely compare an argument that is empty or holds quotes, so only the first is looked at.
rem Java reads every jar on the module path as it starts. These commands go without the book's; desk, serve, sync and restore need them.
set "LLTQ_PATH=%LLTQ_LIB%;%LLTQ_LIB%\common;%LLTQ_LIB%\sheets"
set "LLTQ_BOOK=true"
for %%w in (init solve quote fit backtest worth calendar evaluate simulate compare study plugins) do if "%~1"=="%%w" set "LLTQ_BOOK="
set "LLTQ_OPTIONS=--add-modules ALL-MODULE-PATH,java.se"
if defined LLTQ_BOOK set "LLTQ_PATH=%LLTQ_PATH%;%LLTQ_LIB%\server"
if defined LLTQ_BOOK set "LLTQ_OPTIONS=%LLTQ_OPTIONS% --enable-native-access=org.xerial.sqlitejdbc"

set "LLTQ_COLLECTOR=-XX:+UseSerialGC"
for %%w in (serve desk) do if "%~1"=="%%w" set "LLTQ_COLLECTOR=-XX:+UseG1GC -XX:MaxGCPauseMillis=30"
rem Java refuses to start with two collectors, so the user's choice replaces ours.
setlocal EnableDelayedExpansion
set "LLTQ_GIVEN=!JAVA_OPTS! !JDK_JAVA_OPTIONS! !JAVA_TOOL_OPTIONS! !_JAVA_OPTIONS!"
for %%g in (Serial Parallel G1 Z Shenandoah Epsilon) do if not "!LLTQ_GIVEN:+Use%%gGC=!"=="!LLTQ_GIVEN!" set "LLTQ_COLLECTOR="
endlocal & set "LLTQ_COLLECTOR=%LLTQ_COLLECTOR%"

rem The JVM's own notices would go to standard output, which is for results.
set "LLTQ_JVM=-XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable -Dlog4j2.statusLoggerLevel=OFF -Dlog4j2.simplelogLevel=OFF"

rem lltq writes UTF-8, and the console keeps a code page after this file ends. chcp would swallow piped input.
set "LLTQ_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "LLTQ_CODE_PAGE=%%p"
if defined LLTQ_CODE_PAGE chcp 65001 <nul >nul 2>nul
rem The dot keeps a backslash at the end of LLTQ_HOME from escaping the quote.
"%LLTQ_JAVA%" %LLTQ_JVM% %LLTQ_COLLECTOR% %LLTQ_OPTIONS% -Djdk.console=java.base "-Dlltq.home=%LLTQ_HOME%\." %JAVA_OPTS% -p "%LLTQ_PATH%" -m org.lltq.cli/org.lltq.cli.Main %*
set "LLTQ_EXIT=%ERRORLEVEL%"
if defined LLTQ_CODE_PAGE chcp %LLTQ_CODE_PAGE% <nul >nul 2>nul
exit /b %LLTQ_EXIT%
