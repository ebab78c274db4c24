package io.gridrcm.cut.internal.kway;

/** Constants. */
public final class T {
    public static int seed = 1;
    public static int grow = 3;
    public static int slack = 10;
    public static int pat = 20;
    public static int per = 20;
    public static int sweeps = 16;
    public static int rounds = 1;
    public static int bsweeps = 0;
    public static int brounds = 2;
    public static int relax = 100;
    public static int heat = 30;
    public static int cold = 5;
    public static int press = 30;
    public static int mode = 0;
    public static int shrink = 8;
    public static int tries = 2;
    public static int tries2 = 6;
}
