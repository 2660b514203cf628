// InvariantGlobalization is not enough: an environment variable, which container images often set, overrules it.
System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System.Globalization.CultureInfo.InvariantCulture;

using var profile = StartupProfile.Begin(args.FirstOrDefault(), StartupProfile.DefaultFolder);
var exitCode = await Runner.RunAsync(Ercot.Compliance.Cli.Verbs.Root(), args);
profile?.Keep = exitCode != (int)ExitCode.WrongUsage;
return exitCode;
