package org.quipu.ui.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;

/** The menu bar and the tool bar, filled from commands. */
final class CommandBars {
  final MenuBar menuBar = new MenuBar();
  final ToolBar toolBar = new ToolBar();

  /** Holds the buttons of the workspaces. */
  final HBox switcher = new HBox();

  final List<Command> commands = new ArrayList<>();

  private final Map<Command.Category, Menu> menus = new EnumMap<>(Command.Category.class);
  private final Map<Command.Category, Map<String, List<MenuItem>>> groups =
      new EnumMap<>(Command.Category.class);
  private final Map<String, List<Node>> toolGroups = new LinkedHashMap<>();

  CommandBars() {
    menuBar.setUseSystemMenuBar(true);
    for (Command.Category category : Command.Category.values()) {
      Menu menu = new Menu(category.title);
      menu.setVisible(false);
      menus.put(category, menu);
      menuBar.getMenus().add(menu);
    }
  }

  void add(Command command) {
    commands.add(command);
    MenuItem item = command.menuItem();
    item.setAccelerator(command.shortcut());
    addItem(command.category(), command.groupName(), item);
    if (command.isOnToolBar()) {
      addTool(command.groupName(), command.button());
    }
  }

  void addItem(Command.Category category, String group, MenuItem item) {
    Map<String, List<MenuItem>> grouped =
        groups.computeIfAbsent(category, unused -> new LinkedHashMap<>());
    List<MenuItem> members = grouped.computeIfAbsent(group, unused -> new ArrayList<>());
    Menu menu = Objects.requireNonNull(menus.get(category));
    menu.setVisible(true);
    boolean submenu = group.endsWith(">");
    if (members.isEmpty()) {
      if (!menu.getItems().isEmpty()) {
        menu.getItems().add(new SeparatorMenuItem());
      }
      members.add(submenu ? new Menu(group.substring(0, group.length() - 1), null, item) : item);
      menu.getItems().add(members.get(0));
    } else if (submenu) {
      ((Menu) members.get(0)).getItems().add(item);
    } else {
      menu.getItems().add(menu.getItems().indexOf(members.get(members.size() - 1)) + 1, item);
      members.add(item);
    }
  }

  void addTool(String group, Node tool) {
    List<Node> members = toolGroups.computeIfAbsent(group, unused -> new ArrayList<>());
    List<Node> items = toolBar.getItems();
    if (members.isEmpty() && !items.isEmpty()) {
      items.add(new Separator(Orientation.VERTICAL));
    }
    items.add(
        members.isEmpty() ? items.size() : items.indexOf(members.get(members.size() - 1)) + 1,
        tool);
    members.add(tool);
  }
}
