using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>What a cluster's <c>postmaster.pid</c> says of its server.</summary>
internal sealed record Postmaster(int ProcessId, int Port, bool Ready)
{
    /// <summary>Null when there is no such file, or it is not whole.</summary>
    public static Postmaster? Read(string file)
    {
        try
        {
            return File.ReadAllLines(file) is [var id, _, _, var port, .., var status]
                && int.TryParse(id, out var processId) && int.TryParse(port, out var number)
                ? new(processId, number, status.Trim() == "ready")
                : null;
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Whether a process has its number and is not this server: another program, or a PostgreSQL that is not on its port.</summary>
    public bool IsAnotherProcess()
    {
        try
        {
            using var process = Process.GetProcessById(ProcessId);
            return process.ProcessName != "postgres" || (Ready && IsRefused(Port));
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    public static bool IsRefused(int port)
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Connect(IPAddress.Loopback, port);
            return false;
        }
        catch (SocketException error)
        {
            return error.SocketErrorCode == SocketError.ConnectionRefused;
        }
    }
}
