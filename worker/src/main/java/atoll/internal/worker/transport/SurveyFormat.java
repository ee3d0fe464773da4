package atoll.internal.worker.transport;

import atoll.internal.engine.island.Survey;
import com.esotericsoftware.kryo.KryoException;
import java.util.Arrays;
import java.util.List;

/**
 * The part of {@link WireFormat} that only a recorded run, or one with a migration policy, uses.
 */
final class SurveyFormat {
  private static final List<Survey.ArrivalKind> KINDS = List.of(Survey.ArrivalKind.values());

  private SurveyFormat() {}

  static void write(Packer out, Survey survey) {
    real(out.optionalTour(survey.tour()).count(survey.standIns()), survey.diversity())
        .list(
            survey.arrivals(),
            each ->
                real(
                    out.count(KINDS.indexOf(each.kind())).number(each.from()).number(each.length()),
                    each.gain()))
        .list(Arrays.stream(survey.figures()).boxed().toList(), figure -> real(out, figure))
        .number(survey.cpuNanos());
  }

  static Survey read(Unpacker in) {
    return new Survey(
        in.optionalTour(),
        in.count(),
        real(in),
        in.list(
            () -> new Survey.Receipt(kind(in.count()), (int) in.number(), in.number(), real(in))),
        in.list(() -> real(in)).stream().mapToDouble(Double::doubleValue).toArray(),
        in.number());
  }

  private static Survey.ArrivalKind kind(int number) {
    if (number >= KINDS.size()) {
      throw new KryoException("a message holds an unknown kind of arrival");
    }
    return KINDS.get(number);
  }

  private static Packer real(Packer out, double value) {
    return out.number(Double.doubleToLongBits(value));
  }

  private static double real(Unpacker in) {
    return Double.longBitsToDouble(in.number());
  }
}
