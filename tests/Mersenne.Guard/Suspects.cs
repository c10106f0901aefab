namespace Mersenne.Guard;

/// <summary>Checks items in turn, starting with those that failed last: neighbouring mutants tend to fail alike.</summary>
internal sealed class Suspects<T>(List<T> items)
{
    public void CheckEach(Action<T> check)
    {
        for (int index = 0; index < items.Count; index++)
        {
            T item = items[index];
            try
            {
                check(item);
            }
            catch
            {
                items.RemoveAt(index);
                items.Insert(0, item);
                throw;
            }
        }
    }
}
