using Ercot.Compliance.Web.Hosting;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Ercot.Compliance.Web.Layout;

/// <summary>What every page has: the visit, and a place for the refusal of its form.</summary>
internal abstract class LedgerPage : PageModel
{
    public Visit Visit => Visit.Of(HttpContext);

    public Address Address => Visit.Address;

    public CancellationToken Cancellation => Visit.Cancellation;

    public Problem? Refusal { get; protected set; }

    /// <summary>Writing is offered only on a view of the present, where its effect will show.</summary>
    public bool OffersWriting => Visit.IsOfficer && Address.IsPresent;

    /// <summary>A field of the form that was sent; null when it is empty, or no form was sent.</summary>
    public string? Sent(string field) => Request.HasFormContentType && $"{Request.Form[field]}" is { Length: > 0 } text ? text : null;

    // Razor would show a page for any method that it has no handler for, without having loaded what it shows.
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (context.HandlerMethod is null && !HttpMethods.IsGet(Request.Method) && !HttpMethods.IsHead(Request.Method))
        {
            context.Result = StatusCode(StatusCodes.Status405MethodNotAllowed);
        }
    }

    /// <summary>Runs a form's work. If that is refused, the page is shown again with the reason and what was typed.</summary>
    protected async Task<IActionResult> TryAsync(Func<Task<IActionResult>> work)
    {
        try
        {
            return await work();
        }
        catch (RefusedException refused) when (refused is not NotFoundException)
        {
            Refusal = Problems.Describe(refused, Controls.OfPages.For(Account.Of(HttpContext)));
            Response.StatusCode = Refusal.Status;
            return Page();
        }
    }
}
