/* The matrix reader: what it reads, and what it must refuse rather than misread. */
#include "src/matrix/read.h"

#include "src/base/memory.h"
#include "tests/tap.h"

#include <string.h>

/* Each is [0.5+1.5i, −2i; −0.25, 3−4i]. */
static const char *const same_matrix[] = {
    "0.5+1.5i,-2i\n-0.25,3-4i",
    "0.5+1.5j\t-2j\n-0.25\t3-4j\n",
    "  .5+1.5I   0-2J\n\n -2.5e-1   +3.-4.i  \n\n",
    "0.5 + 1.5i   -0 - 2i\n-0.25 + 0i   3 - 4i",
    "0.5+j1.5, -j2\n-0.25, 3 - j4",
    "0.5+i*1.5; -2*i\n-0.25; 3-1i*4",
    "0.5+1.5*1j, -2 j\n-25D-2, -4i+3",
    "0.5+1.5𝑖,−2i\n–0.25,3\u00A0−\u00A04i",
    "０.５＋１.５ｉ，－２ｉ\n-0.25,3-4i",
    "\"0.5+1.5i\",\"-2i\"\n\"-0.25\",\"3-4i\"",
    "\"0,5+1,5i\",-2i\n\"-0,25\",3-4i",
    "0.5+1.5i,'-2i\n=\"-0.25\",'3-4i'",
    "0,5+1,5i;-2i\n-0,25;3-4i",
    "0,5+1,5i\t-2i\n-0,25\t3-4i",
    "0,5+1,5i -2i\n-0,25 3,0-4i",
    "sep=;\n0,5+1,5i;-2i;\n;;\n-0,25;3-4i;",
    ",,\n,0.5+1.5i,-2i\n,-0.25,3-4i",
    "(0.5+1.5j) (0+-2j)\n(-0.25+0j) (3-4j)",
    "(0.5,1.5),(0,-2)\n(-0.25, 0),( 3 , -4 )",
    "0.5+1.5i -2i; -0.25 3-4i",
    "0.5 +1.5i 0 -2i\n-0.25 +0i 3 -4i",
    "Channel 2 x 2, trial 7\nSNR = 10.5 dB\n0.5+1.5i -2i\n-0.25 3-4i\nSource: lab 3 notes",
    "SNR: 10 dB\n0.5+1.5i -2i\n-0.25 3-4i",
    "|    | 0 | 1 |\n|---:|:--|:--|\n|  0 | (0.5+1.5j) | -2j |\n|  1 | (-0.25+0j) | (3-4j) |",
    "Source: [3]\nH = [0.5+1.5i, -2i; -0.25, 3-4i]",
    "# re im\n0.5+1.5i -2i\n-0.25 3-4i",
    "#,1,2\nRx1,0.5+1.5i,-2i\nRx2,-0.25,3-4i",
    "#; Tx 1; Tx 2\nRx1; (0.5+1.5j); (0-2j)\nRx2; (-0.25+0j); (3-4j)",
    "Rx 1  0.5 +1.5j  0.0 -2.0j\nRx 2  -0.25 +0.0j  3.0 -4.0j",
    "2x2 channel from [3]\nH [linear]\n0.5+1.5i,-2i\n-0.25,3-4i",
    "Tx 1  Tx 2\n----  ----\n0.5+1.5i -2i\n-0.25 3-4i",
    ",Tx1,Tx2\nRx1,0.5+1.5i,-2i\nRx2,-0.25,3-4i",
    "Rx 1\t0.5+1.5i\t-2i\nRx 2\t-0.25\t3-4i",
    "row 1: 0.5+1.5i -2i\nrow 2: -0.25 3-4i",
    "index,a,b\n1,0.5+1.5i,-2i\n2,-0.25,3-4i",
    "#,Tx1,Tx2\n1,0.5+1.5i,-2i\n2,-0.25,3-4i",
    "\"\",\"V1\",\"V2\"\n\"1\",0.5+1.5i,0-2i\n\"2\",-0.25+0i,3-4i",
    ",0,1\n0,(0.5+1.5j),-2j\n1,(-0.25+0j),(3-4j)",
    "rx,1,2\n1,0.5+1.5i,-2i\n2,-0.25,3-4i",
    "        0     1\n0  0.50+1.50j  0.0-2.0j\n1 -0.25+0.00j  3.0-4.0j",
    "h1_re,h1_im,h2_re,h2_im\n0.5,1.5,0,-2\n-0.25,0,3,-4",
    "# re im re im\n0.5 1.5 0 -2\n-0.25 0 3 -4",
    "| | Tx1 | Tx2 |\n|---|:-:|---|\n| Rx1 | 0.5+1.5i | -2i |\n| Rx2 | -0.25 | 3-4i |",
    "% mine\n0.5+1.5i -2i % first\n# 9 9\n-0.25 3-4i // second",
    "Rx by Tx\n0.5+1.5i -2i\n-0.25 3-4i",
    "scaled by 1/sqrt(2)\n0.5+1.5i,-2i\n-0.25,3-4i",
    "H,1,2\nRx1,0.5+1.5i,-2i\nRx2,-0.25,3-4i",
    "#; Antenna 1; Antenna 2\nrx_1; 0.5+1.5i; -2i\nrx_2; -0.25; 3-4i",
    "rx,Tx 0,Tx 1\nrx_0,0.5 + i1.5,0 - i2\nrx_1,-0.25,3 - i4",
    "reals,imags,reals,imags\n0.5,1.5,0,-2\n-0.25,0,3,-4",
    "real part;imaginary part;real part;imaginary part\n0.5;1.5;0;-2\n-0.25;0;3;-4",
    "# ,re,im,re,im\na,0.5,1.5,0,-2\nb,-0.25,0,3,-4",
    "\t# indoors\n\t0.5+1.5i\t-2i\n\t-0.25\t3-4i",
    "0.5+1.5i -2i ; -0.25 3-4i",
    "Rx antenna 1: 0.5 + 1.5j, -2j\nRx antenna 2: -0.25, 3 - 4j",
    "2024-05-01 office\n0.5+1.5i\t-2i\n-0.25\t3-4i",
    "Lab 3\nTx1 Tx2\n0.5+1.5i -2i\n-0.25 3-4i\n\nSimulation finished",
    "EE 442 - Fall 2023\n0.5+1.5i | -2i\n-0.25 | 3-4i",
    "Channel matrix\nRun 3 (seed 42)\n0.5+1.5i -2i\n-0.25 3-4i",
    "      Tx 1  Tx 2\nRx 1  0.5+1.5i  -2i\nRx 2  -0.25  3-4i\nSaved 2024-05-01",
    "Table 2,,,\n,,0,1\n,0,0.5+1.5i,-2i\n,1,-0.25,3-4i",
    "0,5 + 1,5j   0 - 2,0j\n-0,25 + 0j   3 - 4,0j",
    "H = [\n% first antenna\n0.5+1.5i -2i\n% second\n-0.25 3-4i\n];",
    "H = [0.5+1.5i -2i; ... first antenna\n -0.25 ... next\n 3-4i];",
    "% -----\n[0.5+1.5i -2i; -0.25 3-4i]",
    "[0.5 + i 1.5, -2i; -0.25, 3 - i 4\n]",
    "{{0.5+1I*1.5, -2 I}, {-0.25, 3-1I*4}}",
    "H = [0.5+1.5i, -2i; -0.25, 3-4i];",
    "```matlab\nH = ...\n[0.5+1.5i -2i; -0.25 3-4i]\n```",
    "G=[0.5 + 1.5i ...\n -2i % [first]\n-0.25, 3-4i\n]",
    "nt = 2\n>> H = [0.5+1.5i -0.25; -2i 3-4i].';\n>> ",
    "H = [0.5-1.5i -0.25; 2i 3+4i]'",
    "[complex(0.5, 1.5) -2i; -0.25 3-4i]",
    ">> H\n\nH =\n\n   1.0e+02 *\n\n 0.005 + 0.015i  0.0 - 0.02i\n -0.0025 + 0i  0.03 - 0.04i\n>>",
    "Column 1\n0,5+1,5i\n-0,25\nColumn 2\n-j2,00\n3,00-j4,00",
    "  Column 1\n\n 0.5 + 1.5i\n -0.25 + 0i\n\n  Column 2\n\n 0 - 2i\n 3 - 4i",
    "[[ 0.5 +1.5j -0.  -2.j ]\n [-0.25+0.j   3.  -4.j ]]",
    "In [2]: H\nOut[2]:\narray([[.5 +1.5j,\n -0. -2.j ],\n [-.25+0.j, 3. -4.j]], dtype=complex64)",
    "H = np.array([\n    [0.5 + 1.5j, -0.25],\n    [-2j, 3 - 4j],\n]).T",
    "[(0.5+1.5j), -2j]\n[np.float64(-0.25), np.complex128(3-4j)]",
    "[[[0.5, 1.5], [0, -2]], [[-0.25, 0], [3, -4]]]",
    "{{0.5 + 1.5 I, -2 I}, {-0.25, 3 - 4 I}}",
    "2×2 Matrix{ComplexF64}:\n  0.5+1.5im  0.0-2.0im\n -0.25+0.0im  3.0-4.0im",
    "     [,1] [,2]\n[1,]  0.50+1.5i 0-2i\n[2,] -0.25+0.0i 3-4i",
    "\\begin{tabular}{lcc}&Tx1&Tx2\\\\ a & 0.5+1.5i & -2i \\\\ b & -0.25 & 3-4i\\end{tabular}",
    "\\begin{align}\n\\bm{H}=\\begin{matrix}.5+j1.5&-2j\\\\-.25&3-j4\\end{matrix}\n\\end{align}",
    "$H = \\begin{bmatrix} 0.5+1.5\\,j & -2j \\\\\n -0.25 & 3-4j \\end{bmatrix}$",
};

/* Each is the vector (0.5+1.5i, −2i, 3). */
static const char *const same_vector[] = {
    "0.5+1.5i\n-2i\n3",
    "0.5+1.5i,-2i,3",
    "0,5+1,5i\n-2i\n3",
    "Source: [3]\n[0.5+1.5i; -2i; 3]",
    "Antenna\tTx 0\nRx0\t0.5 +1.5j\nRx1\t0.0 -2.0j\nRx2\t3.0 +0.0j",
    "SNR = 10.5 dB\n0.5+1.5i\n-2i\n3",
    "Gain at 2.4 GHz\n0.5+1.5i\n-2i\n3",
    "Room 101\nRx1  0.5+1.5i\nRx2  -2i\nRx3  3\n\nElapsed time is 12.5 seconds.",
    "No.   Tx 1\n1   0.5+1.5i\n2   -2i\n3   3",
    "| y |\n|---|\n| 0.5+1.5i |\n| -2i |\n| 3 |\n\nMeasured indoors",
    "Trial 3\ny\n0.5 + 1.5i\n0 - 2i\n3 + 0i",
    "0.5 +1.5i\n0 -2i\n3 +0i",
    "y = 0.5+1.5i -2i 3",
    "y = [0.5+1.5i; -2i; 3];",
    "y = [0.5-1.5i 2i 3]'",
    "[0.5+1.5j 0. -2.j  3. +0.j ]",
    "[0.50000000+1.50000000j 0.00000000-2.00000000j\n 3.00000000+0.00000000j]",
    "[[0.5+1.5j]\n [0. -2.j ]\n [3. +0.j ]]",
    ",0\n0,(0.5+1.5j)\n1,-2j\n2,(3+0j)",
    "1,0.5+1.5i\n2,-2i\n3,3",
    "[(0.5+1.5j), -2j,\n 3]",
    "Re,Im\n0.5,1.5\n0,-2\n3,0",
    "n;real;imag\n1;0,5;1,5\n2;0;-2\n3;3;0",
    "Column 1\n0.5+1.5i\n-2i\n3",
    "Rx1  0,5+1,5i\nRx2  -j2,0\nRx3  3,00",
    "0,5 +1,5i\n0 -2,0i\n3 +0,0i",
    "real and imaginary parts\n0.5+1.5i\n-2i\n3",
    "sep=,\n\"0,50+1,50i\"\n\"-2,00i\"\n\"3,00\"",
    "\\mathbf{y} = [0.5+1.5j,\\; -2j,\\; 3]^T",
};

/* Small whole numbers, which look like labels and decimal commas but are neither. */
static const struct {
    const char *text;
    int rows;
    int columns;
    double complex entries[6];
} homework[] = {
    {"1,0\n0,1", 2, 2, {1, 0, 0, 1}},
    {"1 2\n3 4", 2, 2, {1, 3, 2, 4}},
    {"0 1\n1 0", 2, 2, {0, 1, 1, 0}},
    {"1 1+i\n2 2-j", 2, 2, {1, 2, 1 + I, 2 - I}},
    {"1 i\n-i 1", 2, 2, {1, -I, I, 1}},
    {"i,j\n-j,i", 2, 2, {I, -I, I, I}},
    {"[1 -1i; 1 1i]", 2, 2, {1, 1, -I, I}},
    {"[1 0.5; 2 0.25]", 2, 2, {1, 2, 0.5, 0.25}},
    {"Tx1,Tx2\n1,0.5\n2,0.25", 2, 2, {1, 2, 0.5, 0.25}},
    {"Antenne;Tx1;Tx2\n1;1;0\n2;0;1", 2, 2, {1, 0, 0, 1}},
    {"a,1,2\nb,3,4", 2, 2, {1, 3, 2, 4}},
    {"1,2,3\n4,5,6", 2, 3, {1, 4, 2, 5, 3, 6}},
    {"0,25;0,5", 1, 2, {0.25, 0.5}},
    {"1,5;2,5\n3,5;4,5", 2, 2, {1.5, 3.5, 2.5, 4.5}},
    {"Rx1,0.5\nRx2,0.25", 2, 1, {0.5, 0.25}},
    {"# Q x1 x1\n% lab3; I: Q\n5 6 7", 1, 3, {5, 6, 7}},
    {"Tx2,Tx1\n5,6", 1, 2, {6, 5}},
    {"Rx1  0,25\nRx2  1,75", 2, 1, {0.25, 1.75}},
    {"Rx1 -0,25i\nRx2 1,75i", 2, 1, {-0.25 * I, 1.75 * I}},
    {"0,5+i 1,25-i\n0,75-j 2,5+j", 2, 2, {0.5 + I, 0.75 - I, 1.25 - I, 2.5 + I}},
    {"1,5+i   3\n2,5-i   4", 2, 2, {1.5 + I, 2.5 - I, 3, 4}},
    {"1+j 2,3+j 4", 1, 2, {1 + 2 * I, 3 + 4 * I}},
    {"1,2+j 0.5\n3,4+j 1.5", 2, 2, {1, 3, 2 + 0.5 * I, 4 + 1.5 * I}},
    {"Columns 1 through 2\n1.5,2\n4,5.5\nColumn 3\n3\n6", 2, 3, {1.5, 4, 2, 5.5, 3, 6}},
    {"Columns 1 and 2\n1,5;2\n4;5,5\nColumn 3\n0,25\n0,5", 2, 3, {1.5, 4, 2, 5.5, 0.25, 0.5}},
    {"Columns 1 and 2\n1,5 2\n4 5,5\nColumn 3\n0,25\n0,5", 2, 3, {1.5, 4, 2, 5.5, 0.25, 0.5}},
    {"Column 1\n0,5\n0,25\nColumn 2\n1,25\n3,75", 2, 2, {0.5, 0.25, 1.25, 3.75}},
    {"Columns 1 and 2\n0,3;3,5\nColumn 3\n1,4", 1, 3, {0.3, 3.5, 1.4}},
    {"rows are receive antennas\n0.5\n0.25", 2, 1, {0.5, 0.25}},
    {"r =\n\n 2 -1.5", 1, 2, {2, -1.5}},
    {"Rx1 0,25\nRx2 1,75", 2, 1, {0.25, 1.75}},
    {"Rx1,5i\nRx2,6\n\nRx3,7\nRx4,8", 4, 1, {5 * I, 6, 7, 8}},
    {"# rows: 4\n# columns: 1\n5i\n6\n\n7\n8", 4, 1, {5 * I, 6, 7, 8}},
    {"     0     1\n0  0.5  0.25\n1  1.5  0.75", 2, 2, {0.5, 1.5, 0.25, 0.75}},
    {"\\begin{matrix} 1.2500-0.5000j & 0.7500+1.5000j\n\\end{matrix}",
     1,
     2,
     {1.25 - 0.5 * I, 0.75 + 1.5 * I}},
    {"Rx A,Rx B\n5,6", 2, 1, {5, 6}},
    {"H = 2", 1, 1, {2}},
    {"SNR = 10.5 dB\n4,4\n0,5", 2, 2, {4, 0, 4, 5}},
    {"row 1: 5 3\nrow 2: 2 7\nSource: lab 3 notes", 2, 2, {5, 2, 3, 7}},
    {"5i\n6\n#\n7\n8", 4, 1, {5 * I, 6, 7, 8}},
    {"1e-400 1e30", 1, 2, {0, 1e30}},
};

static const struct {
    const char *text;
    const char *place;
    const char *reason;
} refused[] = {
    {"", "H", "holds no numbers"},
    {"Channel 1\n1 2\nChannel 2\n", "line 3", "a slice that holds no numbers"},
    {"Tx1,Tx2\n", "H", "holds no numbers"},
    {"1,2\n3,NaN", "line 2, column 2", "\"NaN\" is not a finite"},
    {"nan,nan\n3,4", "line 1, column 1", "not a finite"},
    {"NaN+NaNi 2\nNaN+NaNi 4", "line 1, column 1", "not a finite"},
    {"1 2\n-Inf 4", "line 2, column 1", "not a finite"},
    {"(1+2j) (nan+nanj)", "line 1, column 2", "not a finite"},
    {"#N/A,2\n3,4", "line 1, column 1", "#N/A"},
    {"1,2\n#VALUE!,#VALUE!", "line 2, column 1", "#VALUE!"},
    {"1,2\n3,1e999", "line 2, column 2", "limit of 1e30"},
    {"1,,3\n4,5,6", "line 1, column 2", "empty"},
    {"1\t\t3\n4\t5\t6", "line 1, column 2", "empty"},
    {",2.5,3\n4,5,6", "line 1, column 1", "empty"},
    {"1,2,3\n4,5\n7,8,9", "line 2, column 2", "row of 2 where others have 3"},
    {"5 7\n4 5 6\n7 8 9", "line 1, column 2", "row of 2"},
    {"1.5,2\n3,4,5", "line 2, column 3", "row of 3 where others have 2"},
    {"O.5,2\n3,4", "line 1, column 1", "\"O.5\""},
    {"1,2\nl.5,4", "line 2, column 1", "\"l.5\""},
    {"x 1\n5 5", "line 1, column 1", "not a number"},
    {"Rx1: 0.5;0.25\nRx2: 1.5;0.75", "line 1", "not"},
    {"1,2\nx,y", "line 2, column 1", "not a number"},
    {"1+2,3\n4,5", "line 1, column 1", "\"1+2\""},
    {"1+2k,3\n4,5", "line 1, column 1", "\"1+2k\""},
    {"1 - 2  3\n4 5", "line 1, column 2", "\"-\" is not"},
    {"1 + j 2\n3 + j 4", "line 1, column 2", "\"+\" is not"},
    {"1,(0.5)\n3,4", "line 1, column 2", "(0.5)"},
    {"1,50%\n3,4", "line 1, column 2", "50%"},
    {"-3 dB,-6 dB\n-9 dB,0 dB", "line 1, column 1", "has a unit"},
    {"1/2,1\n3,4", "line 1, column 1", "in decimals"},
    {"0.5;1,5\n2.5;3.5", "line 1, column 2", "one decimal mark"},
    {"0,72\n0,14", "line 1, column 1", "decimal commas"},
    {"-1,200000e-05-j5,000000e-06", "line 1, column 1", "decimal commas"},
    {"2,47E+00\n-2,31E-01", "line 1, column 1", "decimal commas"},
    {"-0,72 + j1,48\n1,54 - j0,7", "line 1, column 1", "decimal commas"},
    {"(1,1)  0.5+1i\n(2,1)  0.25-1i", "line 1", "full(H)"},
    {"1,2;3,4", "line 1, column 1", "decimal commas"},
    {"[0,5 0,3; 0,1 0,2]", "line 1, column", "one kind of separator"},
    {"[1 -2i; 3 -4i]", "line 1, column 2", "may be an entry or the end"},
    {"0.5 +0.5i\n0.5 -0.5i", "line 1, column 2", "may be an entry or the end"},
    {"1,0.5+0.5i\n2,0.25-1i", "line 1, column 1", "a label or an entry"},
    {",a,b\n5,0.5,1\n9,0.25,2", "line 2, column 1", "a label or an entry"},
    {"0,1\n(0.5+1j),(0.25-1j)", "line 1, column 1", "a label or an entry"},
    {"| 0 | 1 |\n|---|---|\n| 0.5+1j | 0.25-1j |", "line 1, column 2", "a label or an entry"},
    {"1,2,Notes\n0.5+1j,0.25-1j,fine", "line 1, column 1", "a label or an entry"},
    {"\\begin{tabular}{rr}1 & 0.5+1i \\\\ 2 & 0.2-1i\\end{tabular}", "line 1",
     "a label or an entry"},
    {"Rx1,0.5+1i\nRx2,x\nRx3,0.25-1i", "line 2, column 2", "\"x\" is not a number"},
    {"Rx1;0.5+1i;2\nRx2;;\nRx3;0.25-1i;2", "line 2", "row of 1"},
    {"[[1, 2], [], [3, 4]]", "line 1, character 10", "does not belong"},

    {"Tx1,Tx2,Tx3\n5,6,\n7,8,", "line 2, column 2", "the heading has 3"},
    {"My channel\n1 2\n0.5+1i 0.25-1i", "line 2, column 1", "a label or an entry"},
    {"2 2\n0.5 0.1\n0.3 0.2", "line 1, column 1", "a label or an entry"},

    {"gain,phase\n0.5,30\n0.7,45", "line 1, column 2", "halves of complex"},
    {"5 2\n3 4\n\n5 6\n7 8", "line 4, column 1", "second block"},
    {"Real\n5 2\n3 4\nImaginary\n5 6\n7 8", "line 4, column 1", "halves of complex"},
    {"Real part:\n5 2\n3 4\n# Imaginary part:\n5 6\n7 8", "line 4", "halves of complex"},
    {"0.8 -0.3  rx 1\n0.2 1.1  rx 2", "line 1, column 3", "start a remark with #"},
    {"0.8 -0.3  near 2.4 GHz\n0.2 1.1  near 5.8 GHz", "line 1, column 3", "\"near\""},
    {"... see [[1, 2],\n]//", "line 1", "not worked out"},
    {"####,2\n####,4", "H", ""},
    {"[1 2; 3 4]\nFind x.", "line 2", "start a remark with #"},
    {"A = [1 2; 3 4];\nB = [5; 6];", "--variable", "among: A, B"},
    {"[[1 2]\n [3 4]]\n[5 6]", "line 3, character 1", "its own file"},
    {"7 8\n[1 2; 3 4]", "line 1, column 1", "outside the brackets"},
    {"H = [1 2; 3 4]/sqrt(2)", "line 1, character 15", "not worked out"},
    {"H = 0.5*[1 2; 3 4]", "line 1, character 5", "not worked out"},
    {"H = 0.5 * ...\n[1 2; 3 4]", "line 1", ""},
    {"G = sqrt(0.5) * ...\n[1 2; 3 4]", "line 1", "not worked out"},
    {"H = -[1 2; 3 4]", "line 1, character 5", "not worked out"},
    {"H = diag([1 2])", "line 1, character 5", "not worked out"},
    {"[1 2; 3 4] + 1i*[1 0; 0 1]", "line 1, character 12", "not worked out"},
    {"[a b; 3 4]", "line 1", ""},
    {"[1 2; a b]", "line 1, column 1", "not a number"},
    {"[0.12345678+0.12345678j 0.12345678+0.12345678j\n 1.+2.j 3.+4.j]", "line 1", "one long row"},
    {"H = [1 2; 3 4", "line 1, character 5", "never closed"},
    {"[[1;2],[3;4]]", "line 1, character 4", "does not belong"},
    {"[[1 2 ... 8 9]\n [1 2 ... 8 9]]", "line 1, column 3", "left out"},
    {"[[1 2]\n ...\n [1 2]]", "line 2, character 2", "left out"},
    {"Columns 1 through 2:\n1 2\n3 4", "line 1", "only part"},
    {"Columns 1 and 2:\n1 2\n3 4\nColumn 4:\n5\n6", "line 4", "does not continue"},
    {"Columns 1 and 2:\n1 2\n3 4\nColumn 3:\n5", "line 2", "do not fill"},
    {"# rows: 3\n# columns: 2\n1 2\n3 4", "H", "the file says 3 by 2"},
    {"# type: diagonal matrix\n# rows: 2\n# columns: 2\n1\n1", "line 1", "full(H)"},
    {"1,2\n3,\033c", "line 2, column 2", "\"?c\""},
};

static bool reads_as(const char *text, enum matrix_kind kind, int rows, int columns,
                     const double complex *entries)
{
    struct matrix matrix;
    struct error error;
    if (!matrix_parse("H", text, kind, &matrix, &error))
        return printf("# %s\n", error.message) < 0;
    bool same = within(matrix.rows, rows, 0) && within(matrix.columns, columns, 0);
    for (int i = 0; same && i < rows * columns; i++)
        same = within(cabs(matrix.entries[i] - entries[i]), 0, 0);
    free(matrix.entries);
    return same;
}

static bool is_refused(const char *text, enum matrix_kind kind, const char *place,
                       const char *reason)
{
    struct matrix matrix = {0};
    struct error error = {.message = "it was read"};
    bool read = matrix_parse("H", text, kind, &matrix, &error);
    free(matrix.entries);
    printf("# %s\n", error.message);
    return !read && error.blame == BLAME_INPUT && strstr(error.message, place) &&
           strstr(error.message, reason);
}

/* The layout with a number for each @, except for the one that is spoilt. */
static void fill(const char *layout, const char *number, int spoilt, const char *junk,
                 struct buffer *text)
{
    buffer_clear(text);
    for (; *layout; layout++) {
        if (*layout == '@')
            buffer_puts(text, spoilt-- == 0 ? junk : number);
        else
            buffer_add(text, layout, 1);
    }
}

/* Above all, a spoilt first or last row must not pass as a title or a footer. */
static void test_spoilt_entry(struct tap *tap, const char *layout)
{
    static const char *const numbers[] = {"7", "0.5", "-0.5+0.25i"};
    static const char *const junk[] = {"",      "x",  "NaN", "-",    "?",
                                       "1.2.3", "1e", "2+3", "0x10", "#REF!"};
    struct buffer text = {0};
    struct error error;
    int faults = 0;
    for (int i = 0; i < COUNT_OF(numbers) * COUNT_OF(junk) * 5; i++) {
        struct matrix matrix = {0};
        int spoilt = i % 5;
        fill(layout, numbers[i / 5 % COUNT_OF(numbers)], spoilt, junk[i / 5 / COUNT_OF(numbers)],
             &text);
        if (matrix_parse("H", text.data, MATRIX_ANY, &matrix, &error) != (spoilt == 4))
            faults += printf("# %d by %d from case %d\n", matrix.rows, matrix.columns, i) > 0;
        free(matrix.entries);
    }
    buffer_free(&text);
    check(tap, faults == 0, "one spoilt entry anywhere is refused");
}

static void test_limits(struct tap *tap)
{
    struct buffer text = {0};
    struct matrix matrix = {0};
    struct error error;
    for (int i = 1; i <= 256 * 1024; i++)
        buffer_puts(&text, i % 1024 ? "1+i," : "2\n");
    bool read = matrix_parse("H", text.data, MATRIX_ANY, &matrix, &error);
    check(tap, read && matrix.rows == 256 && matrix.columns == 1024, "the largest channel is read");
    free(matrix.entries);

    buffer_free(&text);
}

int main(void)
{
    static const double complex matrix[] = {0.5 + 1.5 * I, -0.25, -2.0 * I, 3 - 4.0 * I};
    static const double complex vector[] = {0.5 + 1.5 * I, -2.0 * I, 3};
    struct tap tap = {0};
    for (int i = 0; i < COUNT_OF(same_matrix); i++)
        check(&tap, reads_as(same_matrix[i], MATRIX_ANY, 2, 2, matrix), "matrix form %d", i);
    for (int i = 0; i < COUNT_OF(same_vector); i++)
        check(&tap, reads_as(same_vector[i], MATRIX_VECTOR, 3, 1, vector), "vector form %d", i);
    for (int i = 0; i < COUNT_OF(homework); i++)
        check(&tap,
              reads_as(homework[i].text, MATRIX_ANY, homework[i].rows, homework[i].columns,
                       homework[i].entries),
              "homework %d", i);
    for (int i = 0; i < COUNT_OF(refused); i++)
        check(&tap, is_refused(refused[i].text, MATRIX_ANY, refused[i].place, refused[i].reason),
              "refusal %d", i);
    check(&tap, is_refused("0.5 1.5\n0.25 2", MATRIX_VECTOR, "2 by 2", "head the columns re, im"),
          "two bare columns are no vector");
    test_spoilt_entry(&tap, "@,@\n@,@");
    test_spoilt_entry(&tap, "@ @\n@ @");
    test_spoilt_entry(&tap, "Title\n@\t@\n@\t@");
    test_spoilt_entry(&tap, ";Tx1;Tx2\nRx1;@;@\nRx2;@;@");
    test_spoilt_entry(&tap, "H = [@ @; @ @]");
    test_spoilt_entry(&tap, "[[@, @],\n [@, @]]");
    test_limits(&tap);
    return tap_finish(&tap);
}
