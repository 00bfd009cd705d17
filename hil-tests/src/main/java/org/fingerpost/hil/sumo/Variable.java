package org.fingerpost.hil.sumo;

/** What we read or set over TraCI, with its domain's command and its own number. */
enum Variable {
  TIME(0xab, 0x66),
  EXPECTED_VEHICLES(0xab, 0x7d),
  DEPARTED(0xab, 0x74),
  ARRIVED(0xab, 0x7a),
  LANE_VEHICLES(0xa3, 0x10),
  LANE_SPEED(0xa3, 0x11),
  VEHICLE_CLASS(0xa4, 0x49),
  ROAD(0xa4, 0x50),
  ROUTE(0xa4, 0x54),
  LANE_POSITION(0xa4, 0x56),
  ROUTE_INDEX(0xa4, 0x69),
  STOP_COUNT(0xa4, 0x73),
  VIA(0xa4, 0xbe),
  NEW_ROUTE(0xc4, 0x57);

  final int command;
  final int number;

  Variable(int command, int number) {
    this.command = command;
    this.number = number;
  }
}
