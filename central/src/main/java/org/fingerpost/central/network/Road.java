package org.fingerpost.central.network;

/**
 * What the links of one road share.
 *
 * @param id the OpenStreetMap way or GMNS link, which in an input means all its links; or empty
 * @param street the name to tell the driver; or empty
 * @param main whether it is meant for through traffic
 */
public record Road(String id, String street, boolean main, boolean roundabout) {
  public static final Road UNNAMED = new Road("", "", true, false);
}
