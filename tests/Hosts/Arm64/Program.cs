using System.Runtime.InteropServices;
using Xunit.Runners;

// Runs every test in this process, and writes the counts as JSON to the file that the argument names.
Console.WriteLine($"Running on {RuntimeInformation.ProcessArchitecture}.");
var finished = new TaskCompletionSource<ExecutionCompleteInfo>();
var runner = AssemblyRunner.WithoutAppDomain(typeof(Program).Assembly.Location);
runner.OnTestFailed = test => Console.WriteLine($"{test.TestDisplayName} failed: {test.ExceptionMessage}");
runner.OnErrorMessage = error => finished.TrySetException(new InvalidOperationException(error.ExceptionMessage));
runner.OnExecutionComplete = totals => finished.TrySetResult(totals);
runner.Start();

var result = await finished.Task;
var passed = result.TotalTests - result.TestsFailed - result.TestsSkipped;
File.WriteAllText(args[0], $$"""{ "Passed": {{passed}}, "Failed": {{result.TestsFailed}} }""");
