package dev.traitscope.engine.mono;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.layout.Layouts;
import dev.traitscope.engine.mir.BasicBlock;
import dev.traitscope.engine.mir.Constant;
import dev.traitscope.engine.mir.LocalDecl;
import dev.traitscope.engine.mir.Mir;
import dev.traitscope.engine.mir.MirBody;
import dev.traitscope.engine.mir.Operand;
import dev.traitscope.engine.mir.Rvalue;
import dev.traitscope.engine.mir.Statement;
import dev.traitscope.engine.mir.Terminator;
import dev.traitscope.engine.solve.Traits;
import dev.traitscope.engine.source.Cancellation;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Refusal;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.source.Unsupported;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.ClosureKind;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows calls, drops and unsizing coercions from the roots to every instance that they need. */
final class Collector {
  /** rustc's default {@code recursion_limit}. */
  private static final int MAX_RECURSION = 128;

  private static final int MAX_INSTANCES = 200_000;
  private static final int MAX_TYPE_PARTS = 200_000;

  private final Layouts layouts;
  private final Instances instances;
  private final Vtables vtables;
  private final Crate crate;
  private final boolean isFaulty;
  private final Map<Instance, Reachable.Cause> found = new LinkedHashMap<>();
  private final Map<Vtable, Reachable.Cause> tables = new LinkedHashMap<>();
  private final Map<Ty, Reachable.Cause> types = new LinkedHashMap<>();
  private final Set<Ty> dropped = new HashSet<>();
  private final Queue<Instance> pending = new ArrayDeque<>();

  private Collector(Crate crate) {
    this.crate = crate;
    isFaulty = crate.diagnostics().all().stream().anyMatch(Diagnostic::blocks);
    layouts = Layouts.of(crate);
    instances = Instances.of(crate);
    vtables = Vtables.of(crate);
  }

  static Reachable collect(Crate crate) {
    Collector collector = new Collector(crate);
    for (FnDef root : roots(crate)) {
      Args args = Signatures.genericsOf(root).identity().erased();
      collector.add(
          new Instance.Item(root, args),
          new Reachable.Cause(null, root.nameSpan(), new Reachable.Named()));
    }
    while (!collector.pending.isEmpty()) {
      Cancellation.poll();
      collector.visitOrSkip(collector.pending.remove());
    }
    return new Reachable(
        Collections.unmodifiableMap(collector.found),
        Collections.unmodifiableMap(collector.tables),
        Collections.unmodifiableMap(collector.types));
  }

  private static List<FnDef> roots(Crate crate) {
    FnDef main = crate.main();
    if (main != null) {
      return List.of(main);
    }
    return crate.defs(FnDef.class).stream()
        .filter(function -> function.hasBody() && !Signatures.genericsOf(function).needsInstances())
        .toList();
  }

  /** In a program with errors some calls lead nowhere, which must not hide the others. */
  private void visitOrSkip(Instance instance) {
    try {
      visit(instance);
    } catch (Unsupported e) {
      if (!isFaulty || found.size() > MAX_INSTANCES) {
        throw e;
      }
    }
  }

  private void visit(Instance instance) {
    Span span = Objects.requireNonNull(found.get(instance)).span();
    Reachable.Cause cause = new Reachable.Cause(instance, span, new Reachable.Named());
    switch (instance) {
      case Instance.Item item -> {
        if (Reachable.hasCode(item)) {
          body(
              item,
              Mir.body(item.def()),
              item.def() instanceof FnDef || item.def() instanceof ClosureDef);
        }
      }
      case Instance.ClosureCall call -> {
        add(call.body(), cause);
        if (call.via() == ClosureKind.FN_ONCE) {
          drop(call.closure(), cause);
        }
      }
      case Instance.FunctionCall call -> function(call.function(), cause);
      case Instance.CloneShim clone -> {
        for (Ty field : layouts.fieldTypes(clone.ty(), 0)) {
          add(instances.resolve(crate.stdFn("clone::Clone::clone"), Args.of(field)), cause);
        }
      }
      case Instance.Intrinsic intrinsic -> {
        if (intrinsic.def().name().equals("drop_in_place")) {
          drop(intrinsic.args().type(0), cause);
        }
      }
      case Instance.Virtual _, Instance.Foreign _, Instance.Constructor _ -> {}
    }
  }

  /** What a constant calls is done while compiling, so only a body that {@code runs} needs it. */
  private void body(Instance.Item owner, MirBody body, boolean runs) {
    for (LocalDecl local : body.locals()) {
      if (!local.span().file().isStd()) {
        var cause = new Reachable.Cause(owner, local.span(), new Reachable.Named());
        layouts
            .concrete(local.ty(), owner.args())
            .walk(part -> {
              if (part instanceof Ty ty && isNamedType(ty)) {
                types.putIfAbsent(ty, cause);
              }
            });
      }
    }
    for (BasicBlock block : body.blocks()) {
      for (Statement statement : block.statements()) {
        if (statement instanceof Statement.Assign assign) {
          Reachable.Cause cause = new Reachable.Cause(owner, assign.span(), new Reachable.Named());
          assign.value().operands().forEach(operand -> operand(owner, operand, cause));
          if (assign.value() instanceof Rvalue.Cast cast) {
            cast(cast, owner.args(), cause);
          }
        }
      }
      Terminator end = block.terminator();
      Span span = end instanceof Terminator.Call call ? call.site().nameSpan() : end.span();
      Reachable.Cause cause = new Reachable.Cause(owner, span, new Reachable.Named());
      end.operands().forEach(operand -> operand(owner, operand, cause));
      if (runs && end instanceof Terminator.Call call) {
        function(layouts.concrete(call.callee().ty(), owner.args()), cause);
      } else if (runs && end instanceof Terminator.Drop drop) {
        drop(layouts.concrete(drop.place().ty(), owner.args()), cause);
      }
    }
  }

  private static boolean isNamedType(Ty ty) {
    return ty instanceof Ty.Adt || ty instanceof Ty.Closure || ty instanceof Ty.Coroutine;
  }

  private void operand(Instance.Item owner, Operand operand, Reachable.Cause cause) {
    switch (operand) {
      case Constant.Promoted promoted -> body(owner, promoted.value(), false);
      case Constant.Item item ->
          add(instances.resolve(item.def(), layouts.concrete(item.args(), owner.args())), cause);
      case Constant.StaticAddress address when address.def().hasBody() ->
          add(new Instance.Item(address.def(), Args.EMPTY), cause);
      default -> {}
    }
  }

  private void cast(Rvalue.Cast cast, Args args, Reachable.Cause cause) {
    switch (cast.kind()) {
      case REIFY_FN_ITEM -> function(layouts.concrete(cast.operand().ty(), args), cause);
      case CLOSURE_TO_FN_POINTER -> {
        if (layouts.concrete(cast.operand().ty(), args) instanceof Ty.Closure closure) {
          add(new Instance.Item(closure.def(), closure.args()), cause);
        }
      }
      case UNSIZE -> {
        Unsizing change =
            Unsizing.between(
                layouts,
                layouts.concrete(cast.operand().ty(), args),
                layouts.concrete(cast.target(), args));
        if (change.to() instanceof Ty.Dyn object && !(change.from() instanceof Ty.Dyn)) {
          vtable(change.from(), object.principalFor(change.from()).orElse(null), cause);
        }
      }
      case NUMERIC, POINTER, POINTER_TO_ADDRESS, ADDRESS_TO_POINTER -> {}
    }
  }

  private void function(Ty ty, Reachable.Cause cause) {
    if (ty instanceof Ty.FnItem item) {
      add(instances.resolve(item.def(), item.args()), cause);
    }
  }

  private void vtable(Ty concrete, @Nullable TraitRef principal, Reachable.Cause cause) {
    Vtable table = vtables.vtable(concrete, principal);
    if (tables.putIfAbsent(table, cause) != null) {
      return;
    }
    var inTable = new Reachable.Cause(cause.user(), cause.span(), new Reachable.InVtable(table));
    drop(concrete, inTable);
    for (Vtable.Slot slot : table.slots()) {
      switch (slot) {
        case Vtable.Method method -> add(method.target(), inTable);
        case Vtable.Supertrait above -> vtable(concrete, above.trait(), cause);
        default -> {}
      }
    }
  }

  private void drop(Ty ty, Reachable.Cause cause) {
    if (!dropped.add(ty) || !Traits.needsDrop(layouts.env(), ty)) {
      return;
    }
    checkSize(Args.of(ty), cause);
    switch (ty) {
      case Ty.Adt adt -> {
        var dropping = new Reachable.Cause(cause.user(), cause.span(), new Reachable.Dropping(ty));
        instances.destructor(adt).ifPresent(destructor -> add(destructor, dropping));
        if (adt.isBox()) {
          drop(adt.args().type(0), cause);
        }
        for (VariantDef variant :
            adt.def().isUnion() ? List.<VariantDef>of() : adt.def().variants()) {
          layouts.fieldTypes(adt, variant.index()).forEach(field -> drop(field, cause));
        }
      }
      case Ty.Array array -> drop(array.element(), cause);
      case Ty.Slice slice -> drop(slice.element(), cause);
      default -> layouts.fieldTypes(ty, 0).forEach(field -> drop(field, cause));
    }
  }

  private void add(Instance instance, Reachable.Cause cause) {
    if (instance instanceof Instance.Virtual || found.putIfAbsent(instance, cause) != null) {
      return;
    }
    if (found.size() > MAX_INSTANCES) {
      throw new Unsupported("more than " + MAX_INSTANCES + " instances", cause.span());
    }
    if (instance instanceof Instance.Item item && !item.args().isEmpty()) {
      checkRecursion(item, cause);
      checkSize(item.args(), cause);
    }
    pending.add(instance);
  }

  private void checkRecursion(Instance.Item item, Reachable.Cause cause) {
    List<Instance> copies = new ArrayList<>();
    for (Instance user = item;
        user != null;
        user = Objects.requireNonNull(found.get(user)).user()) {
      if (user instanceof Instance.Item earlier && earlier.def().equals(item.def())) {
        copies.addFirst(user);
      }
    }
    // A type that doubles each time is far too big long before rustc's limit is reached.
    boolean explodes = copies.size() > 8 && isHuge(item.args());
    if (copies.size() > MAX_RECURSION || explodes) {
      String chain =
          copies.stream().limit(3).map(Instance::name).collect(Collectors.joining(" needs "));
      String message =
          "there is no end to the copies of `" + item.def().name() + "`: " + chain + " needs …";
      throw new Refusal(Diagnostic.error(null, message, cause.span()));
    }
  }

  private static void checkSize(Args args, Reachable.Cause cause) {
    if (isHuge(args)) {
      throw new Unsupported("a type of more than " + MAX_TYPE_PARTS + " parts", cause.span());
    }
  }

  private static boolean isHuge(Args args) {
    Deque<GenericArg> unseen = new ArrayDeque<>(args.toList());
    for (int seen = 0; seen < MAX_TYPE_PARTS && !unseen.isEmpty(); seen++) {
      if (unseen.pop() instanceof Ty ty) {
        unseen.addAll(ty.parts());
      }
    }
    return !unseen.isEmpty();
  }
}
