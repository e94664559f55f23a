using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Twin.Traffic.Probit;

/// <summary>Vectors that each fill one cache line. The pointer is good for as long as this object is reachable.</summary>
internal sealed unsafe class LaneArray<T> where T : unmanaged
{
    private const int Line = 64;

    private readonly byte[] storage;

    public LaneArray(int length) => storage = GC.AllocateArray<byte>(checked((length + 1) * Line), pinned: true);

    public Vector512<T>* Start =>
        (Vector512<T>*)(((nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(storage)) + Line - 1) & -Line);

    /// <summary>Every lane of every vector.</summary>
    public Span<T> Lanes => new(Start, (storage.Length - Line) / sizeof(T));
}
