using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Hosting;

namespace Ercot.Compliance.Web.Tests.Access;

public sealed class SignInTests(Market market) : IClassFixture<Market>
{
    private const string Password = "a long enough phrase";

    private Site Site => market.Site;

    [Fact]
    public async Task A_link_signs_in_once_and_opening_it_does_not_use_it_up()
    {
        var link = await Site.Get<SignInLinks>().CreateAsync(await Site.AddUserAsync(Role.Auditor), "", Cancellation);
        var (first, second) = (Site.Stranger(), Site.Stranger());
        Assert.Equal(200, (await second.GetAsync(link)).Status);
        Assert.Equal(302, (await first.SubmitAsync(link)).Status);
        Assert.Contains("has been used", (await second.SubmitAsync(link)).Text);
        Assert.Equal((200, 302), ((await first.GetAsync("/")).Status, (await second.GetAsync("/")).Status));
    }

    [Fact]
    public async Task An_unused_link_lapses_when_the_password_is_set()
    {
        var user = await Site.AddUserAsync(Role.Auditor);
        var link = await Site.Get<SignInLinks>().CreateAsync(user, "", Cancellation);
        await Site.Get<Accounts>().SetPasswordAsync(user.Name, Password, Cancellation);
        Assert.Contains("has been used", (await Site.Stranger().SubmitAsync(link)).Text);
    }

    [Fact]
    public async Task A_user_has_no_password_until_they_choose_one()
    {
        var (user, later) = (await Site.AsAsync(Role.Auditor), Site.Stranger());
        Assert.Equal(422, (await later.SubmitAsync("/sign-in", ("name", user.Name), ("password", ""))).Status);
        Assert.Contains("at least 12", (await user.SubmitAsync("/account", ("password", "short"))).Text);
        Assert.Equal(302, (await user.SubmitAsync("/account", ("password", Password))).Status);
        Assert.Contains("present password is wrong", (await user.SubmitAsync("/account", ("password", Password + "2"))).Text);

        var reply = await later.SubmitAsync("/sign-in?next=//elsewhere.example", ("name", user.Name.ToUpperInvariant()), ("password", Password));
        Assert.Equal("/", reply.Headers.Location);
        Assert.Contains("httponly", $"{reply.Headers.SetCookie}");
        Assert.Equal(200, (await later.GetAsync("/")).Status);
    }

    [Fact]
    public async Task Guessing_a_password_is_cut_off_even_for_the_right_one()
    {
        var user = await Site.Get<Accounts>().SetPasswordAsync((await Site.AddUserAsync(Role.Officer)).Name, Password, Cancellation);
        var guesser = Site.Stranger();
        for (var attempt = 0; attempt < SignInLimit.PerName; attempt++)
        {
            Assert.Equal(422, (await guesser.SubmitAsync("/sign-in", ("name", user.Name), ("password", $"guess {attempt}"))).Status);
        }

        Assert.Equal(429, (await guesser.SubmitAsync("/sign-in", ("name", user.Name), ("password", Password))).Status);
    }

    [Fact]
    public async Task Signing_out_a_new_role_and_removal_each_void_a_cookie_at_once()
    {
        var (leaving, demoted, removed) = (await Site.AsAsync(Role.Officer), await Site.AsAsync(Role.Officer), await Site.AsAsync(Role.Officer));
        var copy = new Caller((Alba.IAlbaHost)Site.Host) { Cookies = new(leaving.Cookies) };
        Assert.Equal(200, (await copy.GetAsync("/")).Status);

        await leaving.SubmitAsync("/account?handler=SignOut");
        await Site.Get<Accounts>().SetRoleAsync(demoted.Name, Role.Auditor, null, Cancellation);
        await Site.Get<Accounts>().RemoveAsync(removed.Name, Cancellation);
        foreach (var caller in new[] { copy, demoted, removed })
        {
            Assert.Equal(302, (await caller.GetAsync("/")).Status);
        }

        Assert.Equal((403, 401), ((await demoted.PostAsync("/api/v1/rebuild")).Status, (await removed.GetAsync("/api/v1/status")).Status));
    }

    [Fact]
    public async Task A_token_is_stored_hashed_and_ends_when_revoked_or_expired()
    {
        var (user, caller) = (await Site.AddUserAsync(Role.Auditor), Site.Stranger());
        foreach (var expires in new[] { false, true })
        {
            (var id, caller.Token) = await Site.Get<Tokens>().CreateAsync(user, "bidding", 1, Cancellation);
            Assert.Equal(200, (await caller.GetAsync("/api/v1/status")).Status);
            Assert.DoesNotContain(await SqlAsync("select t::text from ercot_access.token t"), row => row.Contains(caller.Token[^20..]));

            await (expires
                ? SqlAsync($"update ercot_access.token set expires_at = now() where id = '{id}'")
                : Site.Get<Tokens>().RevokeAsync(id, Cancellation));
            var refused = await caller.GetAsync("/api/v1/status");
            Assert.Equal(
                (401, "Bearer", Problems.MediaType), (refused.Status, $"{refused.Headers.WWWAuthenticate}", $"{refused.Headers.ContentType}"));
        }
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/resources/NOBODY")]
    [InlineData("/api/v1/status")]
    public async Task Every_answer_forbids_scripts_frames_and_storing(string address)
    {
        var headers = (await market.Officer.GetAsync(address)).Headers;
        Assert.StartsWith("default-src 'none'; style-src 'self';", headers.ContentSecurityPolicy);
        Assert.Contains("frame-ancestors 'none'", $"{headers.ContentSecurityPolicy}");
        Assert.Contains("no-store", $"{headers.CacheControl}");
    }

    private Task<List<string>> SqlAsync(string sql) => Site.Database.Source.RowsAsync(sql, [], row => row.GetString(0), Cancellation);
}
