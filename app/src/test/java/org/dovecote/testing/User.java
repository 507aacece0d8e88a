package org.dovecote.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.ActionListener;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.geom.Rectangle2D;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.table.JTableHeader;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.FailOnThreadViolationRepaintManager;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.platform.UserFolders;
import org.dovecote.ui.context.UserPreferences;
import org.dovecote.ui.shell.MainWindow;
import org.dovecote.ui.widgets.AsyncCanvas;

/** Someone at the window, who waits for a control, uses it once, and checks that it took. */
public final class User implements AutoCloseable {
  public final Robot robot = BasicRobot.robotWithNewAwtHierarchy();
  public final Path folder;
  private final Screen screen = new Screen(robot);
  private final AtomicBoolean quit = new AtomicBoolean(true);
  private JFrame frame;

  public User(Path folder) {
    this.folder = folder;
    FailOnThreadViolationRepaintManager.install();
    robot.settings().delayBetweenEvents(10);
    robot.settings().eventPostingDelay(20);
  }

  public UserFolders folders() {
    return UserFolders.under(folder.resolve("home"));
  }

  public void launch(boolean dark) {
    quit.set(false);
    UserPreferences preferences = new UserPreferences(folders());
    frame =
        GuiActionRunner.execute(
            () -> new MainWindow(folders(), preferences, dark, () -> quit.set(true)).frame());
    find("run.cooperation", JButton.class);
  }

  public JFrame frame() {
    return frame;
  }

  public void quit() {
    beginQuitting();
    Await.until("the program has quit", this::hasQuit);
  }

  public void beginQuitting() {
    pressClose();
    Await.until(
        "the window goes or asks",
        () -> !GuiActionRunner.execute(frame::isVisible) || sees("quitting"));
    if (sees("quitting")) {
      answer("Quit");
    }
  }

  public void pressClose() {
    SwingUtilities.invokeLater(
        () -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
  }

  public boolean hasQuit() {
    return quit.get();
  }

  /** Drops files on the window. */
  public void drop(Path... dropped) {
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return DataFlavor.javaFileListFlavor.equals(flavor);
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return Arrays.stream(dropped).map(Path::toFile).toList();
          }
        };
    JComponent target = (JComponent) frame.getContentPane();
    assertThat(
            GuiActionRunner.execute(
                () ->
                    target
                        .getTransferHandler()
                        .importData(new TransferHandler.TransferSupport(target, files))))
        .isTrue();
  }

  public boolean sees(String name) {
    return screen.shows(Component.class, named(name));
  }

  public <C extends Component> C find(String name, Class<C> type) {
    return screen.await(name + " is ready", type, named(name).and(Component::isEnabled));
  }

  private static Predicate<Component> named(String name) {
    return component -> name.equals(component.getName());
  }

  public void click(String name) {
    press(name, named(name));
  }

  /** Clicks at these shares of a picture's width and height. */
  public void click(String name, double across, double down) {
    click(
        name,
        AsyncCanvas.class,
        picture -> named(name).test(picture) && picture.upToDate(),
        picture ->
            new Rectangle(
                (int) (across * picture.getWidth()), (int) (down * picture.getHeight()), 1, 1));
  }

  /** Drags over a rectangle, given in shares of a picture's width and height. */
  public void drag(String name, Rectangle2D part) {
    screen.use(
        name + " can be dragged over",
        AsyncCanvas.class,
        picture -> named(name).test(picture) && picture.upToDate(),
        picture ->
            Mouse.drag(
                picture,
                new Point(
                    (int) (part.getMinX() * picture.getWidth()),
                    (int) (part.getMinY() * picture.getHeight())),
                new Point(
                    (int) (part.getMaxX() * picture.getWidth()),
                    (int) (part.getMaxY() * picture.getHeight()))));
  }

  private <C extends JComponent> void click(
      String what, Class<C> type, Predicate<? super C> wanted, Function<C, Rectangle> part) {
    screen.use(
        what + " can be clicked",
        type,
        control -> wanted.test(control) && Mouse.reaches(control, part.apply(control)),
        control -> Mouse.click(control, part.apply(control)));
  }

  /** Presses a dialog's button. */
  public void answer(String text) {
    press(
        "the button " + text,
        button ->
            text.equals(button.getText())
                && SwingUtilities.getWindowAncestor(button) instanceof Dialog);
  }

  private void press(String what, Predicate<? super AbstractButton> wanted) {
    AtomicBoolean fired = new AtomicBoolean();
    ActionListener witness = event -> fired.set(true);
    screen.use(
        what + " can be clicked",
        AbstractButton.class,
        button -> wanted.test(button) && Mouse.reaches(button, Mouse.whole(button)),
        button -> {
          // The newest listener is told first, so before any dialog that the button opens.
          button.addActionListener(witness);
          Mouse.click(button, Mouse.whole(button));
          button.removeActionListener(witness);
        });
    assertThat(fired).as(what + " took the click").isTrue();
  }

  public void menu(String name) {
    JMenuItem item = robot.finder().findByName(name, JMenuItem.class, false);
    Await.until(name + " is enabled", () -> GuiActionRunner.execute(item::isEnabled));
    SwingUtilities.invokeLater(item::doClick);
    screen.settle();
  }

  public void type(String name, String text) {
    screen.use(
        name + " can be typed in",
        JTextComponent.class,
        field ->
            named(name).test(field)
                && field.isEditable()
                && Mouse.reaches(field, Mouse.whole(field)),
        field -> {
          Mouse.click(field, Mouse.whole(field));
          field.setText(text);
        });
    screen.await(
        name + " holds " + text,
        JTextComponent.class,
        field -> named(name).test(field) && field.getText().equals(text));
  }

  public void pick(String name, String item) {
    screen.use(
        name + " offers " + item,
        JComboBox.class,
        box -> named(name).test(box) && opensAt(box, item),
        box ->
            Mouse.click(
                ListRows.of(box), ListRows.bounds(ListRows.of(box), ListRows.index(box, item))));
    screen.await(
        name + " shows " + item,
        JComboBox.class,
        box ->
            named(name).test(box)
                && !box.isPopupVisible()
                && box.getSelectedIndex() == ListRows.index(box, item));
  }

  /** Opens the list each time it is found shut, which a late change of focus can do to it. */
  private static boolean opensAt(JComboBox<?> box, String item) {
    if (!box.isPopupVisible() && Mouse.reaches(box, Mouse.whole(box))) {
      Mouse.click(box, Mouse.whole(box));
    }
    return ListRows.index(box, item) >= 0
        && Mouse.reaches(
            ListRows.of(box), ListRows.bounds(ListRows.of(box), ListRows.index(box, item)));
  }

  /** Selects the first row that ends with these words. */
  public void select(String name, String item) {
    select(name, item, list -> ListRows.index(list, words -> words.endsWith(item)));
  }

  public void select(String name, int index) {
    select(name, "row " + index, list -> index < list.getModel().getSize() ? index : -1);
  }

  private void select(String name, String item, ToIntFunction<JList<?>> index) {
    click(
        item + " in " + name,
        JList.class,
        list -> named(name).test(list) && index.applyAsInt(list) >= 0,
        list -> ListRows.bounds(list, index.applyAsInt(list)));
    screen.await(
        name + " has selected " + item,
        JList.class,
        list -> named(name).test(list) && list.isSelectedIndex(index.applyAsInt(list)));
  }

  public void sortBy(String column) {
    click(
        "the column " + column,
        JTableHeader.class,
        header -> true,
        header -> header.getHeaderRect(header.getColumnModel().getColumnIndex(column)));
  }

  /** Waits until a text holds these words, and returns all of it. */
  public String reads(String name, String words) {
    AtomicReference<String> read = new AtomicReference<>();
    screen.use(
        name + " says " + words,
        JComponent.class,
        component -> named(name).test(component) && Screen.text(component).contains(words),
        component -> read.set(Screen.text(component)));
    return read.get();
  }

  /** Waits until a picture's title or caption holds these words. */
  public void describes(String name, String words) {
    screen.await(
        name + " is described as " + words,
        AsyncCanvas.class,
        picture ->
            name.equals(picture.getName())
                && String.valueOf(picture.getAccessibleContext().getAccessibleDescription())
                    .contains(words));
  }

  public AsyncCanvas picture(String name) {
    return screen.await(
        name + " is drawn",
        AsyncCanvas.class,
        picture -> name.equals(picture.getName()) && picture.upToDate());
  }

  /** Types a file's whole name into the file dialog and presses its main button. */
  public void chooseFile(Path file) {
    AtomicReference<File> chosen = new AtomicReference<>();
    screen.use(
        "a file is asked for",
        JFileChooser.class,
        chooser -> Mouse.reaches(approve(chooser), Mouse.whole(approve(chooser))),
        chooser -> {
          chooser.addActionListener(event -> chosen.set(chooser.getSelectedFile()));
          robot.finder().findByType(chooser, JTextField.class).setText(file.toString());
          Mouse.click(approve(chooser), Mouse.whole(approve(chooser)));
        });
    assertThat(chosen.get()).as("the file that the dialog took").isEqualTo(file.toFile());
  }

  private static JButton approve(JFileChooser chooser) {
    return chooser.getUI().getDefaultButton(chooser);
  }

  /** Saves under exactly this name: map.csv.png will not do for map.csv. */
  public Path saveAs(String name) {
    Path file = folder.resolve(name);
    chooseFile(file);
    assertThat(reads("announcement", "Saved " + file)).isEqualTo("Saved " + file);
    assertThat(file).exists();
    return file;
  }

  /** Moves the study that is showing. */
  public Path moveStudy(String name) {
    click("study-menu");
    click("move-study");
    Path file = folder.resolve(name);
    chooseFile(file);
    reads("announcement", "Moved. Home lists the study for as long as it stays at " + file);
    return file;
  }

  /** Opens the wizard with runs small enough for a test. */
  public void beginSmallExperiment(String repetitions) {
    click("new");
    makeSmall(repetitions);
  }

  /** The same for the model whose runs wait at a {@link Gate}, which must be installed. */
  public void beginGatedExperiment(String repetitions) {
    click("new");
    pick("model", Gate.MODEL_NAME);
    makeSmall(repetitions);
  }

  private void makeSmall(String repetitions) {
    select("steps", "Measure");
    type("repetitions", repetitions);
    select("steps", "Vary");
    type("T.step", "0.25");
    type("S.step", "0,25");
    type("agents.value", "60");
  }

  @Override
  public void close() {
    try {
      if (!quit.get()) {
        quit();
      }
    } finally {
      robot.cleanUp();
    }
  }

  public List<String> tabs() {
    JTabbedPane tabs = find("tabs", JTabbedPane.class);
    return GuiActionRunner.execute(
        () -> IntStream.range(0, tabs.getTabCount()).mapToObj(tabs::getTitleAt).toList());
  }

  public void showTab(int index) {
    JTabbedPane tabs = find("tabs", JTabbedPane.class);
    GuiActionRunner.execute(() -> tabs.setSelectedIndex(index));
  }

  /** Does what a key does while a control has the focus. */
  public void key(String name, int key) {
    JComponent control = find(name, JComponent.class);
    GuiActionRunner.execute(
        () ->
            SwingUtilities.notifyAction(
                control
                    .getActionMap()
                    .get(control.getInputMap().get(KeyStroke.getKeyStroke(key, 0))),
                KeyStroke.getKeyStroke(key, 0),
                new KeyEvent(control, KeyEvent.KEY_PRESSED, 0, 0, key, KeyEvent.CHAR_UNDEFINED),
                control,
                0));
    screen.settle();
  }

  /** Where a control is in the window. */
  public Rectangle bounds(String name) {
    JComponent control = screen.await(name + " is showing", JComponent.class, named(name));
    return GuiActionRunner.execute(
        () -> SwingUtilities.convertRectangle(control, Mouse.whole(control), frame));
  }
}
