using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Fleet;

namespace Ercot.Compliance.Web.Asking;

/// <summary>One request to a page or the API: its user, its address, and the ledger, which is opened when first needed.</summary>
internal sealed class Visit
{
    private LedgerView? view;
    private FleetDay? present;

    private Visit(HttpContext http) => (Http, Address, Scope) = (http, new(http.Request), new(this));

    public HttpContext Http { get; }

    public Address Address { get; }

    /// <summary>The only source of questions, so that none can reach past the user's QSE.</summary>
    public Scope Scope { get; }

    public Account User => Account.Of(Http) ?? throw new InvalidOperationException("This route is open, so it has no user.");

    public bool IsOfficer => User.Role == Role.Officer;

    /// <summary>What stands in place of a file's name on a fact that came from none.</summary>
    public string Origin => Http.IsApi() ? "API" : "web form";

    public Phrasing Phrasing => Controls.Of(Http).For(User);

    public CancellationToken Cancellation => Http.RequestAborted;

    public LedgerSettings Settings => Get<LedgerSettings>();

    public LocalDate AsOf => Address.Date("as_of") ?? Address.KnownAt?.Day() ?? Settings.Clock.Today();

    public static Visit Of(HttpContext http)
    {
        if (http.Features.Get<Visit>() is not { } visit)
        {
            http.Features.Set(visit = new(http));
        }

        return visit;
    }

    public T Get<T>() where T : notnull => Http.RequestServices.GetRequiredService<T>();

    /// <summary>It is the request's one connection. So whatever needs another is done before it is opened, or after it is closed.</summary>
    public async Task<LedgerView> ViewAsync()
    {
        if (view is null)
        {
            await PresentAsync();
            view = await LedgerView.OpenAsync(Get<Database>(), Address.KnownAt, Address.WhatIf, Cancellation, Get<Turnstile>());

            // The answer is whole before its first byte is sent, so a slow reader keeps no connection.
            Http.Response.OnStarting(CloseViewAsync);
            Http.Response.OnCompleted(CloseViewAsync);
        }

        return view;
    }

    /// <summary>The whole market today, whoever is asking. Pages and endpoints take <see cref="Scope.FleetAsync"/> instead.</summary>
    public async Task<FleetDay> PresentAsync() => present ??= await Get<FleetCache>().NowAsync(Cancellation);

    /// <summary>Runs a command as the signed-in user, whatever actor it names.</summary>
    public async Task<TOutcome> RunAsync<TOutcome>(IYields<TOutcome> command) where TOutcome : Outcome
    {
        await CloseViewAsync();
        present = null;
        var asUser = (Command)command with { Actor = User.Name, Phrasing = Phrasing };
        return await Get<CommandBus>().RunAsync((IYields<TOutcome>)asUser, Cancellation);
    }

    public Task CloseViewAsync() => Interlocked.Exchange(ref view, null)?.DisposeAsync().AsTask() ?? Task.CompletedTask;
}
