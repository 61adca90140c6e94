using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GaussianPS.Audit;

/// <summary>Each folder uses only those that docs/architecture.md lists before it.</summary>
public class ArchitectureTests
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq;";

    /// <summary>Each folder, at any depth, that has several folders in it.</summary>
    public static TheoryData<string> Parents()
    {
        var source = Path.Combine(Root(), "src");
        var parents = Directory.GetDirectories(source, "*", SearchOption.AllDirectories)
            .Where(folder => Directory.GetDirectories(folder).Length > 1);
        return [.. parents.Select(folder => Path.GetRelativePath(source, folder).Replace('\\', '/'))];
    }

    [Theory]
    [MemberData(nameof(Parents))]
    public void FoldersDependOneWay(string parent)
    {
        var source = Path.Combine(Root(), "src", parent);
        var folders = Directory.GetDirectories(source).Select(Path.GetFileName).ToList();
        var row = File.ReadLines(Path.Combine(Root(), "docs/architecture.md"))
            .Single(line => line.StartsWith($"| `src/{parent}`", StringComparison.Ordinal));
        var order = Regex.Matches(row, @"`(\w+)`").Select(name => name.Groups[1].Value).Intersect(folders).ToList();
        Assert.Equivalent(folders, order, strict: true);

        // The files of the parent itself are in no folder, and so are left out.
        int Rank(string file) => order.IndexOf(Path.GetRelativePath(source, file).Split('/', '\\')[0]);
        var project = Path.Combine(Root(), "src", parent.Split('/')[0]);
        var uses = Uses(project).Where(use => Rank(use.From) >= 0 && Rank(use.To) >= 0).ToList();
        Assert.Contains(uses, use => Rank(use.To) < Rank(use.From));

        var backward = uses.Where(use => Rank(use.To) > Rank(use.From));
        var names = backward.Select(use => $"{Path.GetFileName(use.From)} uses {Path.GetFileName(use.To)}");
        Assert.Equal("", string.Join("; ", names.Distinct()));
    }

    private static string Root([CallerFilePath] string file = "") => Path.GetFullPath(Path.Combine(file, "../../.."));

    /// <summary>For each name in the source, the file that has it and the file that declares it.</summary>
    private static IEnumerable<(string From, string To)> Uses(string source)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        var trees = Directory.GetFiles(source, "*.cs", SearchOption.AllDirectories)
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), options, file))
            .ToList();
        var compilation = CSharpCompilation.Create(
            "Source",
            [.. trees, CSharpSyntaxTree.ParseText(Usings, options)],
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);

        foreach (var tree in trees)
        {
            var model = compilation.GetSemanticModel(tree);
            foreach (var name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                var symbol = model.GetSymbolInfo(name).Symbol;
                if (symbol is not INamespaceSymbol && symbol?.Locations.FirstOrDefault()?.SourceTree is { } declaring)
                {
                    yield return (tree.FilePath, declaring.FilePath);
                }
            }
        }
    }
}
