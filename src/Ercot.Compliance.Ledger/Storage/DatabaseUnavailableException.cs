namespace Ercot.Compliance.Ledger.Storage;

/// <summary>The database cannot be started, reached or opened. The message says why, and holds no password.</summary>
internal sealed class DatabaseUnavailableException(string message) : Exception(message);
