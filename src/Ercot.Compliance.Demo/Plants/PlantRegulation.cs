using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Demo.Plants;

/// <summary>Scored Regulation hours, and the ways to spoil them.</summary>
internal static class PlantRegulation
{
    private const int HoursADay = 4;
    private const int SecondsBetweenSamples = 4;

    /// <summary>A month passes with one unacceptable hour in fifty.</summary>
    private const int HoursForEachMiss = 50;

    /// <summary>A block of hours on each day between the two, with as few misses as leave every month passing.</summary>
    public static Plant Regulate(this Plant plant, LocalDate after, LocalDate before)
    {
        var (dice, first) = (plant.Dice, plant.Hours.Count);
        for (var day = after.PlusDays(1); day < before; day = day.PlusDays(1))
        {
            var start = OperatingHour.Containing(day.Start()).Number + dice.Between(0, 23 - HoursADay);
            plant.Hours.AddRange(Enumerable.Range(start, HoursADay).Select(hour => new HourScore(new(hour), AcceptableKw(dice), 0)));
        }

        foreach (var month in Enumerable.Range(first, plant.Hours.Count - first).GroupBy(index => plant.Hours[index].Hour.Start.Month()))
        {
            plant.Miss([.. month], dice.Between(0, month.Count() / HoursForEachMiss));
        }

        return plant;
    }

    public static Plant FailMonths(this Plant plant, params int[] monthsAgo)
    {
        foreach (var back in monthsAgo)
        {
            var hours = plant.HoursIn(plant.Fleet.MonthsAgo(back).Span());
            plant.Miss(hours, (hours.Count / HoursForEachMiss) + (back == 0 ? 1 : plant.Dice.Between(1, 5)));
        }

        return plant;
    }

    /// <summary>Misses three hours in every four for that many days.</summary>
    public static Plant Drift(this Plant plant, LocalDate from, int days)
    {
        var hours = plant.HoursIn(new(from.Start(), from.PlusDays(days).Start())).FindAll(index => index % HoursADay != 0);
        return plant.Miss(hours, hours.Count);
    }

    /// <summary>A day of unacceptable hours under an instructed deviation.</summary>
    public static Plant CapacityTest(this Plant plant, LocalDate day) => plant.Drift(day, 1)
        .Add(new ResourceEvent(day.Start(), EventName.InstructedDeviation, null) { Until = day.End(), Note = "Unannounced capacity test" });

    /// <summary>Gives yesterday's hours as raw samples in place of scores. The third hour is unacceptable.</summary>
    public static Plant YesterdayAsTelemetry(this Plant plant)
    {
        var (dice, hours) = (plant.Dice, plant.Hours[^HoursADay..]);
        plant.Hours.RemoveRange(plant.Hours.Count - HoursADay, HoursADay);
        var expected = plant.CapacityMw / 2m;
        foreach (var (index, score) in hours.Index())
        {
            var bias = index == 2 ? -7.2m : dice.Noise(2);
            for (var at = score.Hour.Start; at < score.Hour.Span.End; at += Duration.FromSeconds(SecondsBetweenSamples))
            {
                expected = Math.Clamp(expected + dice.Noise(1), plant.CapacityMw / 4m, plant.CapacityMw * 3 / 4m);
                var actual = expected + bias + dice.Noise(3);
                plant.Samples.Add(new(at.ToUnixTimeMilliseconds(), Sample.ToMicrowatts(expected), Sample.ToMicrowatts(actual), true, 0));
            }
        }

        return plant;
    }

    private static int AcceptableKw(Dice dice) => dice.Between(0, 4200) - dice.Between(0, 4200);

    private static List<int> HoursIn(this Plant plant, Interval span) =>
        [.. Enumerable.Range(0, plant.Hours.Count).Where(index => span.Contains(plant.Hours[index].Hour.Start))];

    /// <summary>Spoils some of the given hours, but never one of yesterday's, which telemetry may replace.</summary>
    private static Plant Miss(this Plant plant, List<int> indexes, int count)
    {
        var yesterday = plant.Fleet.DaysAgo(1).Start();
        var left = indexes.FindAll(index => plant.Hours[index].Hour.Start < yesterday);
        for (; count > 0 && left.Count > 0; count--)
        {
            var index = left[plant.Dice.Between(0, left.Count - 1)];
            left.Remove(index);
            plant.Hours[index] = plant.Hours[index] with { DifferenceKw = plant.Dice.Sign() * plant.Dice.Between(5200, 12_000) };
        }

        return plant;
    }
}
