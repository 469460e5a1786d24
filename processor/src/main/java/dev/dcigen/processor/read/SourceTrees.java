package dev.dcigen.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.dcigen.processor.model.Type;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What only a source file's syntax tells. Plain javac and Maven give it. Gradle and Eclipse do not,
 * but they follow constants themselves.
 */
public final class SourceTrees {
  private static final Set<String> ZEROS = Set.of("0", "false");
  private static final Pattern ABSENT =
      Pattern.compile("([\\w.]+\\.)?(List\\.of\\(\\)|BitString\\.EMPTY|Absent\\.value\\(.*\\))");

  // Trees, which a runtime without javac lacks.
  private final @Nullable Object trees;

  public SourceTrees(ProcessingEnvironment environment) {
    trees = treesOf(environment);
  }

  private static @Nullable Object treesOf(ProcessingEnvironment environment) {
    try {
      return Trees.instance(environment);
    } catch (IllegalArgumentException | LinkageError e) {
      return null;
    }
  }

  /** Whether a method's body is known to do something other than give an absent row's value. */
  boolean doesMoreThanAbsent(ExecutableElement method) {
    return trees != null && Javac.doesMoreThanAbsent((Trees) trees, method);
  }

  /** The constants that a type's dcigen annotations name, also through other constants. */
  Set<VariableElement> constantsIn(TypeElement type) {
    return trees == null ? Set.of() : Javac.constantsIn((Trees) trees, type);
  }

  /** Loaded only where javac's classes are there. */
  private static final class Javac extends TreePathScanner<@Nullable Void, Boolean> {
    private final Trees trees;
    private final Set<VariableElement> found = new LinkedHashSet<>();

    private Javac(Trees trees) {
      this.trees = trees;
    }

    static boolean doesMoreThanAbsent(Trees trees, ExecutableElement method) {
      MethodTree tree = trees.getTree(method);
      BlockTree body = tree == null ? null : tree.getBody();
      if (body == null || body.getStatements().isEmpty()) {
        return false;
      }
      return !(body.getStatements().get(0) instanceof ReturnTree result
          && isAbsent(result.getExpression(), method));
    }

    private static boolean isAbsent(@Nullable ExpressionTree value, ExecutableElement method) {
      if (value instanceof LiteralTree literal) {
        return ZEROS.contains(String.valueOf(literal.getValue()));
      }
      String text = String.valueOf(value);
      return ABSENT.matcher(text).matches()
          || (Interfaces.plainType(method.getReturnType()) instanceof Type.Enumeration type
              && type.constants().indexOf(text.substring(text.lastIndexOf('.') + 1)) == 0);
    }

    static Set<VariableElement> constantsIn(Trees trees, TypeElement type) {
      Javac scanner = new Javac(trees);
      TreePath path = trees.getPath(type);
      if (path != null) {
        scanner.scan(path, false);
      }
      return scanner.found;
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, Boolean counts) {
      return super.visitAnnotation(
          tree,
          trees.getElement(new TreePath(getCurrentPath(), tree.getAnnotationType()))
                  instanceof TypeElement type
              && Mirror.isOurs(type));
    }

    // A body has not been resolved yet, and holds no row.
    @Override
    public @Nullable Void visitBlock(BlockTree tree, Boolean counts) {
      return null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, Boolean counts) {
      note(counts);
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, Boolean counts) {
      note(counts);
      return null;
    }

    private void note(boolean counts) {
      if (counts
          && trees.getElement(getCurrentPath()) instanceof VariableElement constant
          && constant.getConstantValue() != null
          && found.add(constant)) {
        TreePath path = trees.getPath(constant);
        if (path != null) {
          Javac nested = new Javac(trees);
          nested.found.addAll(found);
          nested.scan(path, true);
          found.addAll(nested.found);
        }
      }
    }
  }
}
