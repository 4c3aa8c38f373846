@echo off
rem Runs an installed knapcount. lib\jvm.sh gives the reasons for the JVM options.
setlocal EnableExtensions DisableDelayedExpansion
for %%H in ("%~dp0..") do set "INSTALLATION=%%~fH"

if defined JAVA_HOME goto useJavaHome
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA goto run
>&2 echo knapcount: no java on the PATH; install Java 17 or newer, or set JAVA_HOME
exit /b 2

:useJavaHome
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
>&2 echo knapcount: JAVA_HOME has no bin\java.exe; point it at Java 17 or newer, or unset it
exit /b 2

:run
set "KERNELS=io.github.knapcount.convolution.fft.kernel.VectorKernels::*"
set "DEFAULTS=-XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable"
set "DEFAULTS=%DEFAULTS% -XX:CICompilerCount=4 -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,%KERNELS%"
set "DEFAULTS=%DEFAULTS% -XX:FreqInlineSize=100 -XX:InlineSmallCode=600"
set "DEFAULTS=%DEFAULTS% -XX:CompileCommand=CompileThresholdScaling,%KERNELS%,0.02 -XX:PerMethodTrapLimit=10000"
set "DEFAULTS=%DEFAULTS% -XX:Tier3BackEdgeThreshold=5000 -XX:Tier3MinInvocationThreshold=10 -XX:Tier3DelayOn=1000"
set "DEFAULTS=%DEFAULTS% -XX:Tier4BackEdgeThreshold=400000 -XX:Tier4MinInvocationThreshold=100"
set "DEFAULTS=%DEFAULTS% -XX:Tier4InvocationThreshold=30000 -XX:Tier4CompileThreshold=100000"
rem Two collectors would conflict, so the choice is left to a user who gives any options.
set "COLLECTOR=-XX:+UseParallelGC -XX:NewRatio=4 -XX:MaxNewSize=256m -XX:+AlwaysTenure"
for %%V in (JAVA_OPTS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do if defined %%V set "COLLECTOR="
rem The command line outranks the JVM's own variables, so the heap share is left out if any of them has one.
rem Delayed expansion keeps their quotes and ampersands from being obeyed.
set "HEAP=-XX:MaxRAMPercentage=80"
setlocal EnableDelayedExpansion
set "CHOSEN=. !JAVA_OPTS! !JDK_JAVA_OPTIONS! !JAVA_TOOL_OPTIONS! !_JAVA_OPTIONS!"
if not "!CHOSEN:MaxRAMPercentage=!"=="!CHOSEN!" set "HEAP="
endlocal & set "HEAP=%HEAP%"
"%JAVA%" %DEFAULTS% %HEAP% %COLLECTOR% "-Dknapcount.plugins=%INSTALLATION%\plugins" %JAVA_OPTS% -jar "%INSTALLATION%\lib\knapcount.jar" %*
exit /b %ERRORLEVEL%
