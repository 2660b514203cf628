namespace Ercot.Compliance.Web.Access;

/// <summary>Who may GET. Without it, every role may, each within its <see cref="Scope"/>.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class ReadByAttribute(params Role[] roles) : Attribute
{
    public IReadOnlyList<Role> Roles => roles;
}

/// <summary>Who may POST. Without it, only an officer may.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class PostedByAttribute(params Role[] roles) : Attribute
{
    public IReadOnlyList<Role> Roles => roles;
}

internal static class Permissions
{
    public static bool IsApi(this HttpContext http) => http.Request.Path.StartsWithSegments("/api");

    public static bool Allow(HttpContext http)
    {
        var metadata = http.GetEndpoint()?.Metadata;
        return Account.Of(http) is { Role: var role } && (HttpMethods.IsGet(http.Request.Method) || HttpMethods.IsHead(http.Request.Method)
            ? metadata?.GetMetadata<ReadByAttribute>()?.Roles.Contains(role) ?? true
            : metadata?.GetMetadata<PostedByAttribute>()?.Roles.Contains(role) ?? role == Role.Officer);
    }
}
