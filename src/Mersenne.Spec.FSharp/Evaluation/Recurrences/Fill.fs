namespace Mersenne.Spec

open System.Linq.Expressions

/// Adds terms to the definition's column up to `last`. It stops early at a term that it has no room for, and returns it.
type internal Fill = delegate of fallback: Fallback * last: int64 -> int64

module internal Fill =
    let compile (engine: Engine) (recurrences: Recurrences) (callee: int) : Fill * (string list * Term)[] =
        let emitter, definition = Emitter(), recurrences.At callee
        let lowering = Lowering(engine, recurrences, emitter)
        let last, finished = Expression.Parameter typeof<int64>, Expression.Label typeof<int64>
        let index, value, column = emitter.Local typeof<int64>, emitter.Local typeof<int64>, emitter.Column callee

        let step =
            Expression.Block(
                Expression.Assign(value, lowering.Term(Map [ definition.Parameters.Head, index ], definition.Body)),
                Expression.IfThen(
                    Expression.OrElse(Expression.Not(Emit.on column "TryAdd" [ value ]), Expression.Equal(index, last)),
                    Expression.Break(finished, value)
                ),
                Expression.PreIncrementAssign index
            )

        let body =
            emitter.Body [ Expression.Assign(index, Emit.on column "get_End" []); Expression.Loop(step, finished) ]

        Expression.Lambda<Fill>(body, emitter.Fallback, last).Compile(), lowering.Escapes
