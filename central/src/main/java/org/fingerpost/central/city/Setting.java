package org.fingerpost.central.city;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.frame.Cycle;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be set about a city. Each is the option of the same name, with the same
 * meaning and default: {@link #ROWS} is {@code --rows}.
 *
 * @param <T> the type of its values
 */
@Stable
public final class Setting<T> {
  /** Which comes first in 03/04/2027. */
  public enum DateOrder {
    DMY,
    MDY
  }

  /** The mark before a number's fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** Of a TNTP file's times. */
  public enum TimeUnit {
    SECONDS,
    MINUTES,
    HOURS
  }

  /** Of the lengths in GMNS and TNTP files. */
  public enum Length {
    M,
    FT,
    KM,
    MI
  }

  /** Of a GMNS folder's speeds. */
  public enum SpeedUnit {
    KMH,
    MPH
  }

  /** What finds the shortest paths. */
  public enum Engine {
    DDSP,
    DDSP_1993,
    HEAP,
    DEQUE
  }

  /** How the tables are filled. */
  public enum Fill {
    FULL,
    POSTORDER,
    RHA_1,
    RHA_2,
    RHA_3,
    RHA_HYBRID
  }

  /** The two forms of the thesis's figure 2.14. */
  public enum StepFour {
    SEARCH,
    TOPOLOGICAL
  }

  /** Filled as the settings below are made. */
  static final List<SettingText> TEXTS = new ArrayList<>();

  public static final Setting<String> TIMES =
      of("times", String.class).shown(10, "FILE", "Travel times: a file, rush-hour or free-flow.");
  public static final Setting<Integer> HORIZON_MINUTES =
      whole("horizon", 120, 1, 48 * 60)
          .shown(11, "MINUTES", "How far ahead travel times are read.");
  public static final Setting<Long> SEED =
      new Setting<>("seed", Long.class, 1L, 0, 0)
          .shown(12, "N", "Seeds the rush hour and all else that is random.");
  public static final Setting<LocalTime> PEAK =
      of("peak", LocalTime.class)
          .shown(
              13,
              "HH:MM",
              "The middle of a TNTP flow file's peak hour. Default: that hour begins at the"
                  + " start.");
  public static final Setting<String> DESTINATIONS =
      of("destinations", String.class)
          .shown(
              20,
              "FILE|N|all|addresses",
              "The columns. Default: the network's zones, else one junction in twenty.");
  public static final Setting<Integer> ROWS =
      whole("rows", 15, 1, Cycle.MOST_ROWS).shown(21, "N", "Arrival times in each table.");
  public static final Setting<Integer> STEP_SECONDS =
      whole("step", 60, 1, 3600).shown(22, "S", "Seconds between rows, and between cycles.");
  public static final Setting<Integer> THREADS =
      whole("threads", null, 1, 1024).shown(25, "N", "Default: all cores, or one for bench.");
  public static final Setting<ZoneId> ZONE =
      of("zone", ZoneId.class)
          .shown(
              50, "ZONE", "The city's time zone, such as Europe/Berlin. Default: this machine's.");
  public static final Setting<DateOrder> DATE_ORDER =
      of("date-order", DateOrder.class)
          .shown(51, "dmy|mdy", "What 03/04/2027 means, where a file does not show it.");
  public static final Setting<Decimal> DECIMAL =
      of("decimal", Decimal.class)
          .shown(52, "point|comma", "The decimal mark, where a file does not show it.");
  public static final Setting<TimeUnit> TIME_UNIT =
      new Setting<>("time-unit", TimeUnit.class, TimeUnit.MINUTES, 0, 0)
          .shown(53, "UNIT", "Of a TNTP file's times: seconds, minutes or hours.");
  public static final Setting<Double> SIGNAL_DELAY_SECONDS =
      new Setting<>("signal-delay", Double.class, 10.0, 0, 600)
          .shown(54, "S", "Seconds that an OpenStreetMap traffic signal adds at free flow.");
  public static final Setting<Double> TURN_DELAY_SECONDS =
      new Setting<>("turn-delay", Double.class, 3.0, 0, 600)
          .shown(55, "S", "Seconds that a right-angled turn takes on OpenStreetMap.");
  public static final Setting<Boolean> SERVICE_ROADS =
      flag("service-roads").shown(56, "", "Also read OpenStreetMap's alleys and access roads.");
  public static final Setting<Length> LENGTH_UNIT =
      of("length-unit", Length.class)
          .shown(
              57,
              "UNIT",
              "Of GMNS and TNTP lengths: m, ft, km or mi. Default: what the files show.");
  public static final Setting<SpeedUnit> SPEED_UNIT =
      of("speed-unit", SpeedUnit.class)
          .shown(58, "UNIT", "Of GMNS speeds: kmh or mph. Default: what the config says.");
  public static final Setting<String> COORDINATES =
      of("coordinates", String.class)
          .shown(
              59,
              "FILE|none",
              "A TNTP network's node file, or GeoJSON points. Default: the one beside it.");
  public static final Setting<String> CRS =
      of("crs", String.class)
          .shown(
              60, "CRS", "The coordinates' EPSG code or PROJ string. Default: what the files say.");
  public static final Setting<Engine> ENGINE =
      of("engine", Engine.class)
          .shown(
              70,
              "ENGINE",
              "ddsp, ddsp-1993, heap or deque. Default: ddsp, or deque for a fill made from"
                  + " trees.");
  public static final Setting<Fill> FILL =
      new Setting<>("fill", Fill.class, Fill.FULL, 0, 0)
          .shown(71, "FILL", "full, postorder, rha-1, rha-2, rha-3 or rha-hybrid.");
  public static final Setting<Boolean> MAIN_ROADS =
      flag("main-roads")
          .shown(72, "", "Either DDSP: keep traffic between subnetworks on main roads.");
  public static final Setting<Integer> SUBNETWORKS =
      whole("subnetworks", null, 1, 100_000)
          .shown(
              73,
              "N",
              "Either DDSP: how many. Default: chosen from the network, or 4 for ddsp-1993.");
  public static final Setting<Integer> PROCESSORS =
      whole("processors", null, 1, 100_000)
          .shown(74, "N", "ddsp-1993: how many share the work. Default: one for each subnetwork.");
  public static final Setting<Integer> LINK_SAMPLING =
      whole("link-sampling", null, 1, 60)
          .shown(75, "N", "ddsp-1993: compute virtual links only at every N-th interval.");
  public static final Setting<StepFour> STEP_FOUR =
      of("step-four", StepFour.class)
          .shown(76, "FORM", "ddsp-1993: search (the default) or topological.");
  public static final Setting<Double> CUTSET_SHARE =
      new Setting<>("cutset-share", Double.class, null, 0, 1)
          .shown(77, "SHARE", "ddsp-1993: keep this share of the cutset nodes, from 0 to 1.");
  public static final Setting<Boolean> ONE_WAY =
      flag("one-way")
          .shown(78, "", "ddsp-1993: drop the virtual links that one-way streets make needless.");
  public static final Setting<Boolean> EARLY_STOP =
      flag("early-stop").shown(79, "", "heap: end each search once all destinations are settled.");
  public static final Setting<String> ORIGINS =
      of("origins", String.class)
          .shown(
              80,
              "FILE|N|all",
              "rha-2, rha-3 and rha-hybrid: where trees grow from. Default: the destinations.");
  public static final Setting<Integer> FULL_EVERY =
      whole("full-every", null, 1, 1000)
          .shown(81, "N", "rha-hybrid: every N-th cycle grows all trees. Default: 5.");

  final Class<T> type;

  /** Null where the default depends on the city or the command. */
  final @Nullable T usual;

  private final String name;
  private final int least;
  private final int most;

  private Setting(String name, Class<T> type, @Nullable T usual, int least, int most) {
    this.name = name;
    this.type = type;
    this.usual = usual;
    this.least = least;
    this.most = most;
  }

  /** As the option is written. */
  @Override
  public String toString() {
    return "--" + name;
  }

  T checked(T value) {
    if (least < most && value instanceof Number number) {
      Ranges.check(toString(), number.doubleValue(), least, most);
    }
    return value;
  }

  private Setting<T> shown(int order, String label, String description) {
    TEXTS.add(new SettingText(this, order, label, description));
    return this;
  }

  private static <T> Setting<T> of(String name, Class<T> type) {
    return new Setting<>(name, type, null, 0, 0);
  }

  private static Setting<Integer> whole(String name, @Nullable Integer usual, int least, int most) {
    return new Setting<>(name, Integer.class, usual, least, most);
  }

  private static Setting<Boolean> flag(String name) {
    return new Setting<>(name, Boolean.class, false, 0, 0);
  }
}
