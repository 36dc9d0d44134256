@echo off
rem Runs Lintel from a checkout, building it on first use.
setlocal
set "LINTEL_JAR=%~dp0cli\target\lintel.jar"
if not exist "%LINTEL_JAR%" (
  echo Building Lintel ... 1>&2
  call mvn -B -q -DskipTests -f "%~dp0pom.xml" package 1>&2 || exit /b 2
)
call "%~dp0cli\src\dist\bin\lintel.cmd" %*
exit /b %ERRORLEVEL%
