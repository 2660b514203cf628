using System.Text;
using Ercot.Compliance.Reports;
using Microsoft.Net.Http.Headers;

namespace Ercot.Compliance.Web.Asking;

/// <summary>A file that a page or the API gives. All but JSON is an attachment, since an HTML document brings a style of its own.</summary>
internal sealed record Download(string Name, string MediaType, byte[] Content) : IResult, IActionResult
{
    public static Download Of(string name, Format format, byte[] content) => new($"{name}.{format.Extension()}", format.MediaType(), content);

    public static Download Csv(string name, Table table)
    {
        using var text = new StringWriter();
        CsvTable.Write(text, table);
        return Of(name, Format.Csv, Encoding.UTF8.GetBytes(text.ToString()));
    }

    public Task ExecuteAsync(HttpContext http)
    {
        if (MediaType != Format.Json.MediaType())
        {
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName(Name);
            http.Response.Headers.ContentDisposition = disposition.ToString();
        }

        (http.Response.ContentType, http.Response.ContentLength) = (MediaType, Content.Length);
        return http.Response.Body.WriteAsync(Content, http.RequestAborted).AsTask();
    }

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);
}
