@echo off
rem Runs Tactus. It needs Java 17 or later, from JAVA_HOME or the path.
setlocal
for %%H in ("%~dp0..") do set "TACTUS_HOME=%%~fH"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
where /q java.exe && set "JAVA=java" && goto run
echo tactus: Java is missing: install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:run
rem From version 19 on, Java keeps an archive of its classes by itself, and starts faster with it.
"%JAVA%" -XX:+UseSerialGC -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:+AutoCreateSharedArchive ^
  "-XX:SharedArchiveFile=%LOCALAPPDATA%\tactus.jsa" %TACTUS_JAVA_OPTIONS% ^
  "-Dtactus.home=%TACTUS_HOME%" -cp "%TACTUS_HOME%\lib\*" org.tactus.cli.Main %*
exit /b %ERRORLEVEL%
