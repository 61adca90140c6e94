using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GaussianPS;
using GaussianPS.Benchmarks;
using Perfolizer.Horology;

// Times the core, and prints the results as JSON. The one argument is the folder for the inputs and the logs.
var folder = args[0];
CoreBenchmarks.WriteInputs(folder);

var job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithWarmupCount(4)
    .WithIterationCount(9)
    .WithIterationTime(TimeInterval.FromMilliseconds(200));
var config = ManualConfig.CreateEmpty()
    .AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddLogger(NullLogger.Instance)
    .AddFilter(new NameFilter(name => !Enum.TryParse<PhiKernel>(name, out var kernel) || kernel <= PhiBatch.Fastest))
    .WithArtifactsPath(folder);
var summary = BenchmarkRunner.Run<CoreBenchmarks>(config);

Console.WriteLine(JsonSerializer.Serialize(new
{
    Processor = summary.HostEnvironmentInfo.Cpu.Value.ProcessorName,
    Results = summary.Reports.ToDictionary(
        report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
        report => new
        {
            Seconds = report.ResultStatistics.Median / 1e9,
            Bytes = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase),
        }),
}));
