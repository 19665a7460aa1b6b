package org.riserva.ear.release;

import java.lang.reflect.Method;
import java.util.Map;
import org.riserva.cli.Riserva;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Every command, with its flags and arguments as picocli reads them. */
final class CommandSurface {
  private CommandSurface() {}

  static void addTo(Surface surface) throws ReflectiveOperationException {
    Method commands = Riserva.class.getDeclaredMethod("commands");
    commands.setAccessible(true);
    CommandLine line = new CommandLine(Riserva.class);
    ((Map<?, ?>) commands.invoke(null))
        .forEach((name, type) -> line.addSubcommand((String) name, type));
    add(surface, "command riserva", line.getCommandSpec());
  }

  private static void add(Surface surface, String command, CommandSpec spec) {
    surface.offers().add(command);
    for (OptionSpec option : spec.options()) {
      for (String name : option.names()) {
        add(surface, command, name + (option.arity().min() > 0 ? "=VALUE" : ""), option);
      }
    }
    for (PositionalParamSpec argument : spec.positionalParameters()) {
      add(surface, command, "argument " + argument.index().min(), argument);
    }
    spec.subcommands()
        .forEach((name, below) -> add(surface, command + " " + name, below.getCommandSpec()));
  }

  private static void add(Surface surface, String command, String name, ArgSpec argument) {
    String offer = command + " " + name;
    surface.offers().add(offer);
    if (argument.isMultiValue()) {
      surface.offers().add(offer + " repeated");
    }
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(word -> surface.offers().add(offer + " as " + word));
    }
    if (argument.required() && argument.group() == null) {
      surface.demands().add(command + ": " + name);
    }
  }
}
