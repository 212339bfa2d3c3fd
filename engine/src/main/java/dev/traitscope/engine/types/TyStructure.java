package dev.traitscope.engine.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The one place that knows which parts each kind of type has. */
final class TyStructure {
  private TyStructure() {}

  static int flags(Ty ty) {
    return switch (ty) {
      case Ty.Adt adt -> adt.args().flags();
      case Ty.Param _ -> TypeFlags.PARAM;
      case Ty.Infer _ -> TypeFlags.INFER;
      case Ty.Ref ref -> ref.region().flags() | flags(ref.pointee());
      case Ty.Int _, Ty.Bool _, Ty.Char _, Ty.Float _, Ty.Str _, Ty.Never _ -> 0;
      case Ty.RawPtr pointer -> flags(pointer.pointee());
      case Ty.Slice slice -> flags(slice.element());
      case Ty.Array array -> flags(array.element()) | array.length().flags();
      case Ty.Tuple tuple -> TypeFlags.of(tuple.elements());
      case Ty.FnItem item -> item.args().flags();
      case Ty.FnPtr pointer -> pointer.sig().flags();
      case Ty.Projection projection -> TypeFlags.PROJECTION | projection.args().flags();
      case Ty.Opaque opaque -> TypeFlags.OPAQUE | opaque.args().flags();
      case Ty.Closure closure ->
          closure.args().flags()
              | flags(closure.kindTy())
              | flags(closure.sigTy())
              | flags(closure.capturesTy());
      case Ty.Coroutine _ -> TypeFlags.COROUTINE | TypeFlags.of(parts(ty));
      case Ty.Dyn _ -> TypeFlags.of(parts(ty));
      case Ty.Error _ -> TypeFlags.ERROR;
    };
  }

  static List<GenericArg> parts(Ty ty) {
    return switch (ty) {
      case Ty.Adt adt -> adt.args().toList();
      case Ty.Ref ref -> List.of(ref.region(), ref.pointee());
      case Ty.RawPtr pointer -> List.of(pointer.pointee());
      case Ty.Slice slice -> List.of(slice.element());
      case Ty.Array array -> List.of(array.element(), array.length());
      case Ty.Tuple tuple -> Collections.unmodifiableList(tuple.elements());
      case Ty.FnItem item -> item.args().toList();
      case Ty.FnPtr pointer -> joined(pointer.sig().inputs(), pointer.sig().output());
      case Ty.Projection projection -> projection.args().toList();
      case Ty.Opaque opaque -> opaque.args().toList();
      case Ty.Closure closure ->
          joined(closure.args().toList(), closure.kindTy(), closure.sigTy(), closure.capturesTy());
      case Ty.Coroutine coroutine ->
          joined(coroutine.args().toList(), coroutine.output(), coroutine.capturesTy());
      case Ty.Dyn dyn -> dynParts(dyn);
      case Ty.Int _, Ty.Bool _, Ty.Char _, Ty.Float _, Ty.Str _, Ty.Never _ -> List.of();
      case Ty.Param _, Ty.Infer _, Ty.Error _ -> List.of();
    };
  }

  static Ty foldParts(Ty ty, TypeFolder folder) {
    return switch (ty) {
      case Ty.Adt adt -> new Ty.Adt(adt.def(), adt.args().fold(folder));
      case Ty.Ref ref ->
          new Ty.Ref(ref.region().fold(folder), ref.pointee().fold(folder), ref.mutability());
      case Ty.Param _, Ty.Infer _, Ty.Error _ -> ty;
      case Ty.RawPtr pointer -> new Ty.RawPtr(pointer.pointee().fold(folder), pointer.mutability());
      case Ty.Slice slice -> new Ty.Slice(slice.element().fold(folder));
      case Ty.Array array ->
          new Ty.Array(array.element().fold(folder), array.length().fold(folder));
      case Ty.Tuple tuple -> new Ty.Tuple(foldAll(tuple.elements(), folder));
      case Ty.FnItem item -> new Ty.FnItem(item.def(), item.args().fold(folder));
      case Ty.FnPtr pointer -> new Ty.FnPtr(pointer.sig().fold(folder));
      case Ty.Projection projection ->
          new Ty.Projection(projection.item(), projection.args().fold(folder));
      case Ty.Opaque opaque -> new Ty.Opaque(opaque.def(), opaque.args().fold(folder));
      case Ty.Closure closure ->
          new Ty.Closure(
              closure.def(),
              closure.args().fold(folder),
              closure.kindTy().fold(folder),
              closure.sigTy().fold(folder),
              closure.capturesTy().fold(folder));
      case Ty.Coroutine coroutine ->
          new Ty.Coroutine(
              coroutine.def(),
              coroutine.args().fold(folder),
              coroutine.output().fold(folder),
              coroutine.capturesTy().fold(folder));
      case Ty.Dyn dyn -> foldDyn(dyn, folder);
      case Ty.Int _, Ty.Bool _, Ty.Char _, Ty.Float _, Ty.Str _, Ty.Never _ -> ty;
    };
  }

  static List<Ty> foldAll(List<Ty> types, TypeFolder folder) {
    Ty[] folded = new Ty[types.size()];
    for (int index = 0; index < folded.length; index++) {
      folded[index] = types.get(index).fold(folder);
    }
    return List.of(folded);
  }

  private static Ty foldDyn(Ty.Dyn dyn, TypeFolder folder) {
    Args args = dyn.args().fold(folder);
    List<Ty.Dyn.Binding> bindings = new ArrayList<>();
    for (Ty.Dyn.Binding binding : dyn.bindings()) {
      bindings.add(
          new Ty.Dyn.Binding(
              binding.item(), binding.traitArgs().fold(folder), binding.value().fold(folder)));
    }
    return new Ty.Dyn(dyn.principal(), args, bindings, dyn.autoTraits(), dyn.region().fold(folder));
  }

  private static List<GenericArg> dynParts(Ty.Dyn dyn) {
    List<GenericArg> parts = new ArrayList<>(dyn.args().toList());
    for (Ty.Dyn.Binding binding : dyn.bindings()) {
      parts.addAll(binding.traitArgs().toList());
      parts.add(binding.value());
    }
    parts.add(dyn.region());
    return parts;
  }

  private static List<GenericArg> joined(List<? extends GenericArg> first, GenericArg... rest) {
    List<GenericArg> all = new ArrayList<>(first);
    Collections.addAll(all, rest);
    return all;
  }
}
