using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Web.Hosting;
using JasperFx;
using JasperFx.CodeGeneration;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Wolverine;

// Writes the code that Wolverine would otherwise compile at each start. The host is built but never started, so it needs no database.
await using var source = NpgsqlDataSource.Create("Host=localhost");
string[] write = ["codegen", "write"];
DynamicCodeBuilder.WithinCodegenCommand = true;
return args is ["Web"]
    ? await WebServer.Route(WebServer.Builder(source, new(""), new(), new(), Redirect).Build()).RunJasperFxCommands(write)
    : await Host.CreateDefaultBuilder()
        .ConfigureServices(services => services.AddLedger(source, new(""), new(), Redirect)).RunJasperFxCommands(write);

void Redirect(WolverineOptions wolverine)
{
    wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Dynamic;
    wolverine.CodeGeneration.GeneratedCodeOutputPath = Path.GetFullPath($"src/Ercot.Compliance.{args[0]}/Generated");
}
