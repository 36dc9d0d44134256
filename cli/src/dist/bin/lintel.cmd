@echo off
rem Starts Lintel. JAVA_OPTS goes to the JVM, as in: set JAVA_OPTS=-Xmx8g
setlocal
if not defined LINTEL_JAR set "LINTEL_JAR=%~dp0..\lib\lintel.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=70 %JAVA_OPTS% -jar "%LINTEL_JAR%" %*
exit /b %ERRORLEVEL%
