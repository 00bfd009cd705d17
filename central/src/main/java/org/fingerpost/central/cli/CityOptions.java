package org.fingerpost.central.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.city.SettingText;
import org.fingerpost.central.city.Settings;
import org.fingerpost.central.network.Findings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Gives a command the settings of a city as options: all of them, or in a subclass only some. */
public class CityOptions {
  public static final String NETWORK = "A network file, a GMNS folder, town or grid:WxH.";

  /** Those that say how to read a network. */
  public static final class OfNetwork extends CityOptions {
    public OfNetwork() {
      super(SettingText::isOfNetwork);
    }
  }

  /** Those, and the seed and the threads. */
  static final class OfSiting extends CityOptions {
    OfSiting() {
      super(
          text ->
              text.isOfNetwork()
                  || List.of(Setting.SEED, Setting.THREADS).contains(text.setting()));
    }
  }

  /** Those of a network, and where its travel times come from. */
  static final class OfTravelTimes extends CityOptions {
    OfTravelTimes() {
      super(text -> text.isOfNetwork() || text.isOfTravelTimes());
    }
  }

  /** Those, the destinations, and the threads. */
  static final class OfTrips extends CityOptions {
    OfTrips() {
      super(
          text ->
              text.isOfNetwork()
                  || text.isOfTravelTimes()
                  || List.of(Setting.DESTINATIONS, Setting.THREADS).contains(text.setting()));
    }
  }

  private final Map<SettingText, OptionSpec> options = new LinkedHashMap<>();

  public CityOptions() {
    this(text -> true);
  }

  private CityOptions(Predicate<SettingText> isTaken) {
    for (SettingText text : SettingText.all().stream().filter(isTaken).toList()) {
      OptionSpec.Builder option =
          OptionSpec.builder(text.setting().toString())
              .order(text.order())
              .description(text.description());
      options.put(
          text,
          text.isFlag()
              ? option.type(boolean.class).initialValue(false).build()
              : option
                  .type(String.class)
                  .paramLabel(text.label())
                  .defaultValue(text.usual())
                  .build());
    }
  }

  @Spec
  void addTo(CommandSpec command) {
    options.values().forEach(command::addOption);
  }

  /** A reader with the settings that were given, which shows its progress on a terminal. */
  public CityReader reader() {
    Settings settings = Settings.USUAL;
    for (Map.Entry<SettingText, OptionSpec> option : options.entrySet()) {
      Object value = option.getValue().getValue();
      settings = value == null ? settings : option.getKey().set(settings, value.toString());
    }
    return new CityReader(settings, ProgressBars::start, new Findings());
  }
}
