package org.riserva.ear.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.FinalModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiConstructor;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import japicmp.model.StaticModifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has japicmp compare two builds' libraries, and keeps what docs/library.md promises. */
final class JavaApi {
  private static final String ENGINE = "org.riserva.engine.run.Engine";
  private static final Pattern WHOLE =
      Pattern.compile(
          "org\\.riserva\\.(bundle\\.\\w+|bundle\\.problem\\.Problem|engine\\.run\\.Inputs"
              + "|engine\\.parallel\\.(Workers|Progress)"
              + "|engine\\.valuation\\.(PolicyOutput|PolicyRows))(\\$.*)?");

  /** The types that the results hold, which programs read and do not construct. */
  private final Set<String> held;

  private final List<String> broken = new ArrayList<>();
  private int members;

  JavaApi(Checkout released, Checkout current, Set<String> held) throws IOException {
    this.held = held;
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(released.libraries().stream().map(Path::toString).toList());
    options.setNewClassPath(current.libraries().stream().map(Path::toString).toList());
    new JarArchiveComparator(options)
        .compare(jars(released), jars(current)).stream()
            .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
            .forEach(this::check);
  }

  List<String> broken() {
    return broken;
  }

  /** How many types and members were held against the release. */
  int members() {
    return members;
  }

  private void check(JApiClass type) {
    String name = type.getFullyQualifiedName();
    boolean whole = WHOLE.matcher(name).matches();
    if (whole || held.contains(name) || name.equals(ENGINE)) {
      if (type.getFinalModifier().getOldModifier().orElse(null) == FinalModifier.FINAL) {
        // It can have no subclass that would lack the method.
        type.getCompatibilityChanges()
            .removeIf(
                change ->
                    change.getType()
                        == JApiCompatibilityChangeType
                            .METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);
      }
      note(name, type);
      note(name + ", its superclass", type.getSuperclass());
      type.getFields().forEach(field -> note(name + "." + field.getName(), field));
      for (JApiMethod method : type.getMethods()) {
        if (whole || (name.equals(ENGINE) ? method.getName().equals("run") : reads(method))) {
          note(name + "." + method.getName() + types(method.getParameters()), method);
        }
      }
    }
    if (whole) {
      type.getInterfaces()
          .forEach(face -> note(name + " as " + face.getFullyQualifiedName(), face));
      type.getConstructors().stream()
          .filter(JavaApi::wasReachable)
          .forEach(made -> note("new " + name + types(made.getParameters()), made));
    }
  }

  private static boolean wasReachable(JApiConstructor constructor) {
    return constructor
        .getAccessModifier()
        .getOldModifier()
        .filter(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED)
        .isPresent();
  }

  /** An instance method that a program can call with the types of the API alone. */
  private boolean reads(JApiMethod method) {
    return method.getStaticModifier().getOldModifier().orElse(null) == StaticModifier.NON_STATIC
        && Stream.concat(
                types(method.getParameters()).stream(),
                Stream.of(method.getReturnType().getOldReturnType()))
            .allMatch(type -> !type.startsWith("org.riserva.") || held.contains(type));
  }

  private void note(String member, JApiCompatibility element) {
    members++;
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> broken.add(member + ": " + change.getType()));
  }

  private static List<String> types(List<JApiParameter> parameters) {
    return parameters.stream().map(JApiParameter::getType).toList();
  }

  private static List<JApiCmpArchive> jars(Checkout build) throws IOException {
    return build.libraries().stream()
        .filter(jar -> jar.getFileName().toString().matches("riserva-(engine|bundle)-.*"))
        .map(jar -> new JApiCmpArchive(jar.toFile(), "0"))
        .toList();
  }
}
