package org.spectralgap;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Code written against a release must work in every later one, so the list only ever grows. */
class PublicApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/spectralgap/public-api.txt");
  private static final Path CURRENT = Path.of("target/public-api.txt");

  @Test
  void everyReleasedSignatureRemainsAndEveryNewOneIsListed() throws IOException {
    List<String> signatures =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.spectralgap")
                .stream()
                .filter(type -> !type.getPackageName().contains(".internal"))
                .<Class<?>>map(JavaClass::reflect)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(PublicApiTest::signatures)
                .map(line -> line.replaceAll("\\b(java\\.(lang|util)|org\\.spectralgap)\\.", ""))
                .sorted()
                .toList();
    Files.write(CURRENT, signatures);
    List<String> released = Files.readAllLines(RELEASED);

    assertThat(signatures).as("what users' code may rely on").containsAll(released);
    assertThat(released)
        .as("%s; if the additions are meant to last, copy %s over it", RELEASED, CURRENT)
        .containsAll(signatures);
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> supertypes =
        Arrays.stream(type.getGenericInterfaces()).map(parent -> "is " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Arrays::stream)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .map(
                member ->
                    member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
            .map(text -> text.replace("public ", "").replace(" " + type.getName() + ".", " "));
    return Stream.concat(supertypes, members).map(text -> type.getName() + ": " + text);
  }
}
