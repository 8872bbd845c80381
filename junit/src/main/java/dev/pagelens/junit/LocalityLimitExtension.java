package dev.pagelens.junit;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Wraps the methods that have a {@link LocalityLimit}. */
final class LocalityLimitExtension implements InvocationInterceptor {
  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
    LocalityLimit limit = call.getExecutable().getAnnotation(LocalityLimit.class);
    LimitCheck check = new LimitCheck(limit);
    check.verify(BlockRecorder.record(limit.options(), test::proceed), context::publishReportEntry);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
    interceptTestMethod(test, call, context);
  }

  @Override
  public <T> T interceptTestFactoryMethod(
      Invocation<T> factory, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
    throw new UnsupportedOperationException(
        "@LocalityLimit cannot measure a factory's tests; call Pagelens.record in each of them");
  }
}
