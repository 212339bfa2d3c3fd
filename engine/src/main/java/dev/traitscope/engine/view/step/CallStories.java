package dev.traitscope.engine.view.step;

import static java.util.Objects.requireNonNull;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.machine.lower.CallPlan;
import dev.traitscope.engine.machine.lower.Program;
import dev.traitscope.engine.machine.run.Machine;
import dev.traitscope.engine.mir.Mir;
import dev.traitscope.engine.mir.MirBody;
import dev.traitscope.engine.mono.Instance;
import dev.traitscope.engine.mono.Vtable;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sentence for each phase of a call. */
final class CallStories {
  private final Program program;
  private final Machine machine;
  private final Pointees pointees;
  private final ActiveCall call;
  private final CallPlan plan;
  private final ActiveCall.Callee callee;

  CallStories(Program program, Machine machine, Pointees pointees, ActiveCall call) {
    this.program = program;
    this.machine = machine;
    this.pointees = pointees;
    this.call = call;
    this.plan = call.plan();
    this.callee = ActiveCall.callee(plan, pointees.function(plan.target(machine, call.frame())));
  }

  Story story() {
    if (call.phase() == CallPlan.Phase.FORWARD) {
      List<String> ahead =
          List.of(
              title(CallPlan.Phase.FORWARD),
              title(CallPlan.Phase.FAT_POINTER),
              title(CallPlan.Phase.VTABLE),
              "read the slot",
              "enter the closure");
      return new Story(sentence(), ahead, 0, "boxed closure", Story.Tone.DYNAMIC);
    }
    List<String> phases = new ArrayList<>(plan.phases().stream().map(this::title).toList());
    if (call.entered() || program.isVisible(callee.def())) {
      phases.add(title(CallPlan.Phase.ENTER));
    }
    boolean skipped = call.index() == phases.size() - 1 && !call.entered() && callee.def() != null;
    String sentence = sentence() + (skipped ? " " + skipping() : "");
    String hint =
        switch (plan.dispatch()) {
          case STATIC -> "direct call";
          case VTABLE -> "vtable slot " + plan.slot();
          case POINTER -> "through a pointer";
        };
    Story.Tone tone =
        plan.dispatch() == CallPlan.Dispatch.STATIC ? Story.Tone.PLAIN : Story.Tone.DYNAMIC;
    if (call.isForwarded()) {
      phases.addFirst(title(CallPlan.Phase.FORWARD));
    }
    return new Story(
        sentence,
        phases,
        call.index() + (call.isForwarded() ? 1 : 0),
        call.entered() ? "" : hint,
        tone);
  }

  private String skipping() {
    Def def = requireNonNull(callee.def());
    return (def.crate().isStd() ? "That is std’s code" : "That code is derived")
        + ", which is skipped.";
  }

  private String title(CallPlan.Phase phase) {
    return switch (phase) {
      case RECEIVER -> "prepare the receiver";
      case CHOOSE -> trait() == null ? "pick the instance" : "pick the impl";
      case ENVIRONMENT -> "pass the environment";
      case FORWARD -> "pass the box";
      case POINTER -> "read the pointer";
      case FAT_POINTER -> "take the fat pointer";
      case VTABLE -> "load the vtable";
      case SLOT -> "read slot " + plan.slot();
      case ENTER ->
          "enter the "
              + (callee.def() instanceof ClosureDef closure
                  ? (closure.isCoroutine() ? "future" : "closure")
                  : trait() == null ? "function" : "impl");
    };
  }

  private String sentence() {
    return switch (call.phase()) {
      case RECEIVER -> receiver();
      case CHOOSE -> choice();
      case ENVIRONMENT -> environment();
      case FORWARD ->
          "The callee is "
              + Wording.a(requireNonNull(plan.declared()).args().type(0))
              + ", so which closure it holds is not known here. std’s "
              + name()
              + " for Box takes the box, and passes the call on through the vtable.";
      case POINTER ->
          "This is a function pointer, so the callee is whatever address it holds now: "
              + callee.name()
              + ".";
      case FAT_POINTER -> fatPointer();
      case VTABLE -> vtable();
      case SLOT -> slot();
      case ENTER -> entry();
    };
  }

  private String receiver() {
    ThirExpr passed = firstArgument();
    Ty wanted = requireNonNull(plan.subject()).form().ty();
    if (passed == null) {
      return "The method takes self as " + wanted.show() + ".";
    }
    Adjustments adjustments = Adjustments.of(passed);
    String written = Wording.code(adjustments.written().span());
    String takes = name() + " takes self as " + wanted.show();
    return adjustments.isEmpty()
        ? takes + ", which is what " + written + " already is."
        : takes
            + ", so "
            + written
            + " is "
            + adjustments.describe()
            + ": "
            + adjustments.spelled(written)
            + ".";
  }

  private String choice() {
    Ty.FnItem declared = requireNonNull(plan.declared());
    TraitRef trait = trait();
    Def def = callee.def();
    if (trait == null) {
      String arguments = typeArguments(declared.def(), declared.args());
      return arguments.isEmpty()
          ? "The callee is known when compiling: this is a direct call of " + callee.name() + "."
          : "With "
              + arguments
              + ", "
              + name()
              + " has a copy of its own, "
              + callee.name()
              + ", which is called directly.";
    }
    if (name().equals("from_residual")) {
      return "The ? found no value to go on with, so the function returns early, through "
          + callee.name()
          + ". An error is converted with From on the way.";
    }
    if (def instanceof ClosureDef) {
      return "This future is a state machine that the compiler made of the async code "
          + Wording.where(def)
          + ", and polling it is a direct call.";
    }
    if (plan.instance() instanceof Instance.FunctionCall) {
      return "The callee is a function item: it takes no bytes, because its type alone says that it"
          + " is "
          + callee.name()
          + ". The call is direct.";
    }
    String known = "Self is " + trait.selfTy().show() + ", which is known when compiling";
    if (def != null
        && def.parent() instanceof ImplDef impl
        && plan.instance() instanceof Instance.Item item) {
      String arguments = typeArguments(def, item.args());
      return known
          + ", so this goes straight to "
          + TyPrinter.SHORT.header(impl)
          + " "
          + Wording.where(impl)
          + (arguments.isEmpty() ? "" : ", with " + arguments)
          + ".";
    }
    return def != null && def.parent() instanceof TraitDef
        ? known
            + ". Its impl has no "
            + name()
            + " of its own, so a copy of "
            + trait.def().name()
            + "’s default method is called."
        : known + ", and the compiler itself supplies " + callee.name() + ".";
  }

  private String environment() {
    Instance.ClosureCall closure = (Instance.ClosureCall) requireNonNull(plan.instance());
    List<String> captures =
        Mir.body(closure.closure().def()).captures().stream()
            .map(MirBody.CapturedVariable::name)
            .toList();
    String passing =
        switch (closure.via()) {
          case FN -> "Fn::call lends it to the body";
          case FN_MUT -> "FnMut::call_mut lends it to the body mutably";
          case FN_ONCE -> "FnOnce::call_once gives it away to the body";
        };
    return "A closure is a struct of what it captured ("
        + (captures.isEmpty() ? "here nothing" : String.join(", ", captures))
        + "), of a type of its own, so the call is direct. "
        + passing
        + ".";
  }

  private String fatPointer() {
    Ty pointer = requireNonNull(plan.subject()).form().ty();
    String words = "two words, the address of the value and the address of a vtable.";
    if (plan.declared() == null) {
      return "What is dropped is "
          + Wording.a(requireNonNull(plan.subject()).form().pointee().ty())
          + ", so its type is not known here. All there is to go by is "
          + words;
    }
    if (plan.insideStd()) {
      return "Inside std, "
          + call.frame().routine().name()
          + " calls "
          + name()
          + " on "
          + Wording.a(plan.declared().args().type(0))
          + ". All it has is "
          + words;
    }
    ThirExpr passed = firstArgument();
    String written =
        passed == null ? "The receiver" : Wording.code(Adjustments.of(passed).written().span());
    return written + " is passed to " + name() + " as " + Wording.a(pointer) + ": " + words;
  }

  private String vtable() {
    Vtable vtable = pointees.vtable(plan.vtableAddress(call.frame()));
    return vtable == null
        ? "The second word does not point to a vtable."
        : "The second word leads to the vtable of "
            + Tables.title(vtable)
            + ". There is one such table for the whole type, not one for each value.";
  }

  private String slot() {
    String position = "slot " + plan.slot() + " (+" + Layout.WORD * plan.slot() + ")";
    if (plan.declared() != null) {
      return "Only now is the callee chosen: "
          + name()
          + " is always in "
          + position
          + ", and here that holds "
          + callee.name()
          + ".";
    }
    return plan.target(machine, call.frame()) == 0
        ? "The destructor is always in slot 0. Here that is null, because this type has nothing to"
            + " clean up."
        : "The destructor is always in slot 0, and here that holds " + callee.name() + ".";
  }

  private String entry() {
    String frame = machine.frame().routine().name() + " gets a frame";
    if (callee.def() instanceof ClosureDef closure && closure.isCoroutine()) {
      return "The async code gets a frame, and goes on from where its future’s state says that it"
          + " stopped.";
    }
    if (callee.def() instanceof ClosureDef) {
      return "The closure’s body gets a frame, and reaches what it captured through its"
          + " environment.";
    }
    if (!call.isDynamic()) {
      return frame
          + (plan.phases().contains(CallPlan.Phase.RECEIVER)
              ? ", and the receiver becomes self."
              : ", which holds its arguments.");
    }
    Datum subject = requireNonNull(call.subject());
    String owned = subject.ty().isBox() ? " It is a Box, so the method now owns the value." : "";
    return frame
        + ". The first word of the fat pointer becomes self, a thin pointer: here the type is"
        + " known."
        + owned;
  }

  private String name() {
    return plan.declared() == null ? "drop" : plan.declared().def().name();
  }

  private @Nullable TraitRef trait() {
    Ty.FnItem declared = plan.declared();
    return declared != null && declared.def().parent() instanceof TraitDef
        ? TraitRef.ofMember(declared.def(), declared.args())
        : null;
  }

  private @Nullable ThirExpr firstArgument() {
    ThirExpr source = plan.site() == null ? null : plan.site().source();
    return source != null
            && source.kind() instanceof ThirExpr.Call written
            && !written.args().isEmpty()
        ? written.args().getFirst()
        : null;
  }

  /** Such as {@code T = Tile, N = 3}. */
  private static String typeArguments(Def def, Args args) {
    Args parameters = Signatures.genericsOf(def).identity();
    return IntStream.range(0, Math.min(args.size(), parameters.size()))
        .filter(index -> !(args.get(index) instanceof Region))
        .mapToObj(index ->
            TyPrinter.SHORT.print(parameters.get(index))
                + " = "
                + TyPrinter.SHORT.print(args.get(index)))
        .collect(Collectors.joining(", "));
  }
}
