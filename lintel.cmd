@echo off
rem Runs Lintel from a checkout, building it first if the sources are newer than the jar.
setlocal DisableDelayedExpansion
set "LINTEL_ROOT=%~dp0"
set "STALE="
if not exist "%LINTEL_ROOT%cli\target\lintel.jar" set "STALE=1"
if not defined STALE for /f %%s in ('powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:LINTEL_ROOT; $built = (Get-Item cli/target/lintel.jar).LastWriteTimeUtc; @(Get-Item pom.xml, */pom.xml) + @(Get-Item */src/main | Get-ChildItem -Recurse -File) | Where-Object LastWriteTimeUtc -gt $built | Select-Object -First 1 -ExpandProperty Name" ^<nul') do set "STALE=1"
if defined STALE (
  echo Building Lintel ... 1>&2
  pushd "%LINTEL_ROOT%"
  call mvn -B -q -DskipTests package <nul 1>&2 || (popd & exit /b 2)
  popd
)
endlocal
rem Without CALL, which would read the arguments a second time and double each caret. Control does not come back.
"%~dp0cli\src\dist\bin\lintel.cmd" %*
