using Ercot.Compliance.Ledger.Commands;
using JasperFx;
using JasperFx.CodeGeneration;
using Microsoft.Extensions.Hosting;
using Npgsql;

// Writes the code that Wolverine would otherwise compile at each start. The host is built but never started, so it needs no database.
await using var source = NpgsqlDataSource.Create("Host=localhost");
return await Host.CreateDefaultBuilder()
    .ConfigureServices(services => services.AddLedger(source, new(""), new(), wolverine =>
    {
        wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Dynamic;
        wolverine.CodeGeneration.GeneratedCodeOutputPath = Path.GetFullPath("src/Ercot.Compliance.Ledger/Generated");
    }))
    .RunJasperFxCommands(["codegen", "write"]);
