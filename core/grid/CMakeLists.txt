target_sources(sokosmith_engine PRIVATE
    flood.cpp
    flood_avx2.cpp
    symmetry.cpp
)
