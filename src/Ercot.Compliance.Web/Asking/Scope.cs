using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Web.Fleet;

namespace Ercot.Compliance.Web.Asking;

/// <summary>
/// What the user may see: everything or, for a QSE, its own Resources in its own periods. With <see cref="ScopedResource"/>,
/// this is the one place that decides it.
/// </summary>
internal sealed class Scope(Visit visit)
{
    private string? Own => visit.User.Qse;

    /// <summary>The question in the address. A QSE's always names that QSE, and another's Resource is as if it did not exist.</summary>
    public async Task<Question> QuestionAsync()
    {
        var address = visit.Address;
        var question = new Question(visit.AsOf)
        {
            Resource = address.Text("resource"),
            Qse = address.Text("qse"),
            Service = address.Choice<Service>("service"),
            From = address.Date("from"),
        };
        if (Own is not { } own)
        {
            return question;
        }

        if (!Question.Fits(question.Qse, own))
        {
            throw new NotFoundException($"No Resource has had the QSE {question.Qse}.");
        }

        var present = await visit.PresentAsync();
        if (question.Resource is { } name && ScopedResource.PeriodsOf(present.Find(name)?.Resource, own, question.AsOf) is [])
        {
            throw new NotFoundException($"No Resource is registered as {name}.");
        }

        if (address.KnownAt is not null)
        {
            await RefuseCorrectedPeriodsAsync(present, question, own);
        }

        return question with { Qse = own };
    }

    /// <summary>Runs a query whose rows each belong to the QSE that <see cref="Question.Qse"/> picks.</summary>
    public async Task<List<T>> ListAsync<T>(Func<LedgerView, Question, Task<List<T>>> query)
    {
        var question = await QuestionAsync();
        try
        {
            return await query(await visit.ViewAsync(), question);
        }
        catch (NotFoundException) when (Own is not null && question.Resource is null)
        {
            // A QSE that has no Resource yet.
            return [];
        }
    }

    /// <summary>The Resource that the address names.</summary>
    public async Task<ScopedResource> ResourceAsync()
    {
        var question = await QuestionAsync() with { Qse = Own };
        var view = await visit.ViewAsync();
        return question.Resource is null
            ? throw new BadHttpRequestException("The address names no Resource.")
            : new(view, question, (await view.ResourcesAsync(question, visit.Cancellation)).Single(), visit.Cancellation);
    }

    /// <summary>The rows of the question's Resources, from memory unless it is a what-if or goes back before the last commit.</summary>
    public async Task<List<FleetRow>> FleetAsync()
    {
        var question = await QuestionAsync();
        var (present, knownAt) = (await visit.PresentAsync(), visit.Address.KnownAt);
        var rows = visit.Address.WhatIf is null && (knownAt is null || knownAt == present.LastCommit.RecordedAt) ? present.Pick(question) : [];
        if (rows.TrueForAll(row => row.Services.Count == 0))
        {
            // Also for an unknown name or service, so that it is refused in the ledger's own words.
            rows = await ListAsync((view, asked) => FleetRow.LoadAsync(view, asked, visit.Cancellation));
        }

        return rows;
    }

    /// <summary>For rows whose figures cannot be split: a QSE gets those whose span, up to the day asked, was wholly its own.</summary>
    public async Task<List<T>> WhollyOwnAsync<T>(List<T> rows, Func<T, (string Resource, Interval Span)> about)
    {
        var (present, day) = (await visit.PresentAsync(), visit.AsOf);
        return rows.FindAll(row => about(row) is var (name, span) && ScopedResource.PeriodsOf(present.Find(name)?.Resource, Own, day)
            .Exists(period => period.Covers(new(span.Start, Instant.Min(span.End, day.End())))));
    }

    public async Task<List<Contact>> ContactsAsync()
    {
        var (present, now) = (await visit.PresentAsync(), visit.Settings.Clock.GetCurrentInstant());
        return (await (await visit.ViewAsync()).ContactListAsync(visit.Cancellation)).FindAll(contact => Question.Fits(
            Own, contact.Role == Recipient.ResourceEntity ? present.Find(contact.Party)?.Resource.QseAt(now) : contact.Party));
    }

    /// <summary>An entry that was announced as the QSE's is left out once a late change of QSE has made it another's.</summary>
    public async Task<List<FeedItem>> FeedAsync(long after, int limit)
    {
        var (qse, present) = ((await QuestionAsync()).Qse, await visit.PresentAsync());
        var items = await (await visit.ViewAsync()).FeedAsync(after, limit, qse, visit.Cancellation);
        return Own is null ? items : items.ConvertAll(item => item with
        {
            Changes = [.. item.Changes.Where(change => Question.Fits(Own, present.Find(change.Entry.Resource)?.Resource.QseAt(change.Entry.At)))],
        });
    }

    // Going back to before a late change of QSE was recorded would show the former one its successor's days.
    private async Task RefuseCorrectedPeriodsAsync(FleetDay present, Question question, string own)
    {
        foreach (var then in await (await visit.ViewAsync()).ResourcesAsync(question with { Qse = null }, visit.Cancellation))
        {
            var now = ScopedResource.PeriodsOf(present.Find(then.Resource.Name)?.Resource, own, question.AsOf);
            if (!ScopedResource.PeriodsOf(then.Resource, own, question.AsOf).TrueForAll(period => now.Exists(kept => kept.Covers(period))))
            {
                throw new BadHttpRequestException(
                    "The record at that time gave you days that have since proved to be another QSE's. Ask for an earlier day or a later time.",
                    StatusCodes.Status403Forbidden);
            }
        }
    }
}
