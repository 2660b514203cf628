using var profile = StartupProfile.Begin(args.FirstOrDefault(), StartupProfile.DefaultFolder);
var exitCode = await Runner.RunAsync(Ercot.Compliance.Cli.Verbs.Root(), args);
profile?.Keep = exitCode != (int)ExitCode.WrongUsage;
return exitCode;
