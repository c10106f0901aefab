namespace Mersenne.Spec

open System.Threading
open System.Threading.Tasks

/// A fixed number of threads, shared by nested loops: one that runs out of entries helps with another's rows.
type internal Workers(jobs: int) =
    let spare = ref (jobs - 1)
    let release () : unit = Interlocked.Increment &spare.contents |> ignore
    let take () : int = Interlocked.Decrement &spare.contents

    let tryTake () : bool =
        spare.Value > 0
        && (take () >= 0
            || (release ()
                false))

    member _.ForEach(items: 'T seq, action: 'T -> unit) : unit =
        use cursor = items.GetEnumerator()
        let next () : 'T option = lock cursor (fun () -> if cursor.MoveNext() then Some cursor.Current else None)
        let helpers = ResizeArray<Task>()

        let rec help (item: 'T option) : unit =
            if item.IsSome then
                action item.Value
                help (next ())

        let rec recruit () : unit =
            if tryTake () then
                match next () with
                | None -> release ()
                | first ->
                    let work () : unit =
                        try
                            help first
                        finally
                            release ()

                    helpers.Add(Task.Factory.StartNew(work, TaskCreationOptions.LongRunning))
                    recruit ()

        try
            for item in Seq.unfold (fun () -> next () |> Option.map (fun item -> item, ())) () do
                recruit ()
                action item
        finally
            if helpers.Count > 0 then
                release ()

                try
                    Task.WhenAll(helpers).GetAwaiter().GetResult()
                finally
                    take () |> ignore
