return await Runner.RunAsync(Ercot.Compliance.Cli.Verbs.Root(), args);
