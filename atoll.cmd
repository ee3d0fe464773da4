@echo off
rem Starts Atoll on Windows, from a release archive or a clone that Maven has built. It is untried.
setlocal
set "LIB_DIR=%~dp0lib"
if exist "%~dp0pom.xml" set "LIB_DIR=%~dp0cli\target\lib"
if not exist "%LIB_DIR%\atoll.jar" (
  echo atoll: atoll.jar is missing; in a clone, first run: mvn -DskipTests "-P!release" package 1>&2
  exit /b 1
)

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java.exe"
rem A dry run only loads the main class, which a Java before 17 cannot.
"%JAVA%" --dry-run -cp "%LIB_DIR%\atoll.jar" atoll.internal.cli.Main >nul 2>&1
if errorlevel 1 (
  echo atoll: Java 17 or later is needed; install it or set JAVA_HOME 1>&2
  exit /b 1
)

rem ATOLL_JAVA_OPTS takes the place of the default heap size and collector.
set "OPTIONS=-XX:+UseSerialGC -XX:MaxRAMPercentage=75"
if defined ATOLL_JAVA_OPTS set "OPTIONS=%ATOLL_JAVA_OPTS%"
set "JARS=%LIB_DIR%\atoll.jar"
if defined ATOLL_CLASSPATH set "JARS=%JARS%;%ATOLL_CLASSPATH%"

"%JAVA%" -Xlog:disable "@%LIB_DIR%\compiler.options" %OPTIONS% -cp "%JARS%" atoll.internal.cli.Main %*
exit /b %ERRORLEVEL%
