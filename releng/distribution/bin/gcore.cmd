@echo off
rem Runs gcore from the jars in ..\lib. It needs only Java 17 or newer.
setlocal
set "GCORE_JAVA=java"
if defined JAVA_HOME set "GCORE_JAVA=%JAVA_HOME%\bin\java"
rem No older Java knows this option.
"%GCORE_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || goto needsJava
set "GCORE_JARS=%~dp0..\lib\*"
if defined GCORE_CLASSPATH set "GCORE_JARS=%GCORE_JARS%;%GCORE_CLASSPATH%"
"%GCORE_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -Dsun.misc.unsafe.memory.access=allow %GCORE_JAVA_OPTS% -cp "%GCORE_JARS%" org.gcore.cli.Main %*
exit /b %ERRORLEVEL%

:needsJava
echo gcore: install Java 17 or newer, or set JAVA_HOME. 1>&2
exit /b 1
