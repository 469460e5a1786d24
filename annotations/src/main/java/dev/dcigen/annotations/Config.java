package dev.dcigen.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as a configuration. For {@code Foo}, the processor writes {@code
 * ImmutableFoo}, with a builder, range checks and binding by name.
 *
 * <p>Each method is a {@link Key} or a {@link Formula}. A key is an {@code int}, a {@code boolean},
 * an enum, another configuration, or a {@code List} of integers, enums or configurations. A missing
 * flag is false, and a missing list or group is empty. Any other key that is missing and has no
 * default is an error when it is read, and not before.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Config {}
