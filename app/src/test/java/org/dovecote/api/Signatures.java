package org.dovecote.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Finds what code in other packages can see of some types. */
final class Signatures {
  /** What may be lifted without breaking anyone, but never added. */
  private static final int LIMITS = Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.FINAL;

  private Signatures() {}

  /** Of these types and the types within them, in a lasting order. */
  static List<Signature> of(Stream<Class<?>> types) {
    return types
        .flatMap(Signatures::withNested)
        .flatMap(Signatures::describe)
        .distinct()
        .sorted((a, b) -> a.toString().compareTo(b.toString()))
        .toList();
  }

  private static Stream<Class<?>> withNested(Class<?> type) {
    return isVisible(type.getModifiers())
        ? Stream.concat(
            Stream.of(type),
            Arrays.stream(type.getDeclaredClasses()).flatMap(Signatures::withNested))
        : Stream.empty();
  }

  private static Stream<Signature> describe(Class<?> type) {
    return Stream.of(
            Stream.of(declaration(type)),
            supertypes(type)
                .filter(parent -> isVisible(raw(parent).getModifiers()))
                .map(parent -> new Signature(type.getName(), "is " + parent.getTypeName(), "")),
            members(type)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(
                    member ->
                        new Signature(type.getName(), text(member), limits(member.getModifiers()))))
        .flatMap(signatures -> signatures);
  }

  private static Signature declaration(Class<?> type) {
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    // Swapping two components of one type would change no other signature.
    String components =
        type.isRecord()
            ? Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .collect(joining(", ", "(", ")"))
            : "";
    // Nobody can extend an enum, whose modifiers change when a constant gets a body.
    String limits =
        type.isEnum()
            ? limits(type.getModifiers() & Modifier.PROTECTED)
            : limits(type.getModifiers()) + (type.isSealed() ? " sealed" : "");
    return new Signature(
        type.getName(),
        prefix(type.getModifiers(), type.getTypeParameters()) + kind + components,
        limits.strip());
  }

  /** It stops at the JDK's types, whose own supertypes and members differ between versions. */
  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .flatMap(
            parent ->
                Stream.concat(
                    Stream.of(parent),
                    isOurs(raw(parent)) ? supertypes(raw(parent)) : Stream.empty()));
  }

  /** Inherited ones count: a method may move up, and a new supertype may bring abstract ones. */
  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getDeclaredFields(),
            type.getDeclaredMethods(),
            type.getFields(),
            type.getMethods())
        .flatMap(Arrays::stream)
        .filter(
            member ->
                isOurs(member.getDeclaringClass()) || Modifier.isAbstract(member.getModifiers()));
  }

  private static String text(Member member) {
    if (member instanceof Field field) {
      return prefix(field.getModifiers())
          + field.getName()
          + ": "
          + field.getGenericType().getTypeName();
    }
    Executable code = (Executable) member;
    String parameters = names(Arrays.stream(code.getGenericParameterTypes()), ", ");
    String checked =
        names(
            Arrays.stream(code.getGenericExceptionTypes())
                .filter(Signatures::isChecked)
                .sorted((a, b) -> a.getTypeName().compareTo(b.getTypeName())),
            ", ");
    return prefix(code.getModifiers(), code.getTypeParameters())
        + (code instanceof Method ? code.getName() : "new")
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (code instanceof Method method ? ": " + method.getGenericReturnType().getTypeName() : "")
        + (checked.isEmpty() ? "" : " throws " + checked);
  }

  private static String prefix(int modifiers, TypeVariable<?>... variables) {
    return (Modifier.isStatic(modifiers) ? "static " : "")
        + (variables.length == 0
            ? ""
            : Arrays.stream(variables)
                .map(each -> each + " extends " + names(Arrays.stream(each.getBounds()), " & "))
                .collect(joining(", ", "<", "> ")));
  }

  private static String names(Stream<Type> types, String separator) {
    return types.map(Type::getTypeName).collect(joining(separator));
  }

  private static String limits(int modifiers) {
    return Modifier.toString(modifiers & LIMITS);
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static boolean isChecked(Type exception) {
    return !(exception instanceof Class<?> type
        && (RuntimeException.class.isAssignableFrom(type) || Error.class.isAssignableFrom(type)));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.dovecote.");
  }
}
