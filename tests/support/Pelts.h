#pragma once

namespace ecophase::testing {

/// Hudson's Bay Company records, as tabulated by P. Howard, Modeling Basics (2009).
inline const char* const pelts =
    "Year,Hare,Lynx\n1900,30.0,4.0\n1901,47.2,6.1\n1902,70.2,9.8\n1903,77.4,35.2\n"
    "1904,36.3,59.4\n1905,20.6,41.7\n1906,18.1,19.0\n1907,21.4,13.0\n1908,22.0,8.3\n"
    "1909,25.4,9.1\n1910,27.1,7.4\n1911,40.3,8.0\n1912,57.0,12.3\n1913,76.6,19.5\n"
    "1914,52.3,45.7\n1915,19.5,51.1\n1916,11.2,29.7\n1917,7.6,15.8\n1918,14.6,9.7\n"
    "1919,16.2,10.1\n1920,24.7,8.6\n";

inline const char* const peltModel = "H' = a H - b H L\nL' = d H L - c L\na = 1\nb = 1\nc = 1\nd = "
                                     "1\nH in [0, 90] \"Hare\"\nL in [0, 70] \"Lynx\"\n";

} // namespace ecophase::testing
