namespace Mersenne.Spec

/// How the rows of a shell end along one variable.
type internal Edge = {
    /// The greatest distance from an anchor.
    Farthest: int64
    /// The range goes on beyond that distance.
    IsCut: bool
    /// The anchor depends on the earlier variables.
    Moves: bool
    IsWindowed: bool
}

/// What lies beyond some rows. Adding frontiers is commutative, like adding tallies.
type internal Frontier = {
    /// The box has cases that are larger than the shell.
    BoxGoesOn: bool
    /// No case of the domain that the box leaves out is smaller than this. None when it leaves none out.
    Omitted: int64 option
    /// One for each variable, as far as the rows have any.
    Edges: Edge list
}

module internal Frontier =
    let empty: Frontier = { BoxGoesOn = false; Omitted = None; Edges = [] }

    let rec private addEdges (left: Edge list) (right: Edge list) : Edge list =
        match left, right with
        | a :: laterLeft, b :: laterRight ->
            {
                Farthest = max a.Farthest b.Farthest
                IsCut = a.IsCut || b.IsCut
                Moves = a.Moves || b.Moves
                IsWindowed = a.IsWindowed || b.IsWindowed
            }
            :: addEdges laterLeft laterRight
        | [], rest
        | rest, [] -> rest

    let add (left: Frontier) (right: Frontier) : Frontier = {
        BoxGoesOn = left.BoxGoesOn || right.BoxGoesOn
        Omitted = Tally.least left.Omitted right.Omitted
        Edges = addEdges left.Edges right.Edges
    }

    /// The frontier of some variables, followed by that of the next.
    let append (earlier: Frontier) (next: Frontier) : Frontier = {
        add earlier { next with Edges = [] } with
            Edges = earlier.Edges @ next.Edges
    }

    let spans (domain: Domain) (frontier: Frontier) : Span list =
        let span (axis: Axis) (edge: Edge) : Span = {
            Distance = if axis.Usage.IsWord || (edge.IsCut && edge.Moves) then Some edge.Farthest else None
            IsWindowed = edge.IsWindowed
        }

        Seq.map2 span domain.Axes frontier.Edges |> List.ofSeq
