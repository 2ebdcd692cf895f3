ctypedef unsigned long long word
ctypedef word *words_t

cdef extern from *:
    """
    #define tollhull_bit(v) (1ULL << (v))
    #define tollhull_highest(w) (63 - __builtin_clzll(w))

    /* __builtin_popcountll is a slow function call unless the build targets a newer processor. */
    static inline int tollhull_size(unsigned long long w) {
        w -= w >> 1 & 0x5555555555555555ULL;
        w = (w & 0x3333333333333333ULL) + (w >> 2 & 0x3333333333333333ULL);
        return ((w + (w >> 4)) & 0x0f0f0f0f0f0f0f0fULL) * 0x0101010101010101ULL >> 56;
    }
    """
    const bint COMPILED "1"
    word bit "tollhull_bit" (int v) noexcept
    int lowest "__builtin_ctzll" (word w) noexcept
    int highest "tollhull_highest" (word w) noexcept
    int size "tollhull_size" (word w) noexcept
